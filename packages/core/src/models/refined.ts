import { integrate } from '@reflector/numerics';
import { wavelength } from '../wave.js';
import type { Taper } from './best-fit.js';
import { RUZE_DB } from './closed-form.js';
import { halfGoreAngle, positive, sizeOf, type Umbrella } from './dish.js';

/**
 * The gore loss with the feed at F_opt. Unlike equation 6 it takes the obliquity where the error
 * sits, near the rim, and counts the power that the polygon misses.
 */
export function refinedLoss(dish: Umbrella, taper: Taper): { lossDb: number; converged: boolean } {
  const [diameter, focalLength] = sizeOf(dish);
  const radius = diameter / 2;
  const halfSquared = halfGoreAngle(dish.gores) ** 2;
  const aSquared = ((4 * focalLength) / diameter) ** 2;
  // Means over u = (ρ/R)² are taken in ρ/R, which resolves a narrow beam better.
  const [field, phaseError] = [() => 1, (u: number) => (u / (1 + u / aSquared)) ** 2].map((f) =>
    integrate((r) => 2 * r * taper(radius * r) * f(r * r), 0, 1, { tolerance: 1e-7 }),
  );
  const meanField = positive(field.value, 'taper');
  const lambda = wavelength(positive(dish.frequency, 'frequency'));
  const rimError = (radius ** 2 * halfSquared) / (4 * focalLength * lambda);
  const phaseLossDb = (RUZE_DB * rimError ** 2 * (4 / 45) * phaseError.value) / meanField;
  const caught = 1 - (2 / 3) * halfSquared * (1 - taper(radius) / meanField);
  return {
    lossDb: phaseLossDb - 20 * Math.log10(caught),
    converged: field.converged && phaseError.converged,
  };
}
