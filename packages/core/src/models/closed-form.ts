import { optimalHeightRatio } from '../optimal-height.js';
import { wavelength } from '../wave.js';
import { halfGoreAngle, positive, sizeOf, type Umbrella } from './dish.js';

/** K = 10 log₁₀(e) (4π)², the paper's 685.811. */
export const RUZE_DB = 685.8103567937851;

/** Equation 1: the height in m of the perfect umbrella, at `rho` m and `phi` radians from rib 0. */
export function umbrellaHeight(
  { ribFocalLength, gores }: Pick<Umbrella, 'ribFocalLength' | 'gores'>,
  rho: number,
  phi: number,
): number {
  const half = halfGoreAngle(gores);
  const centerLine = (2 * Math.floor(phi / (2 * half)) + 1) * half;
  const along = (rho * Math.cos(phi - centerLine)) / Math.cos(half);
  return along ** 2 / (4 * positive(ribFocalLength, 'ribFocalLength'));
}

/** Equation 5: the rms error in m under uniform illumination. 1/(24√15) is the paper's 0.010758. */
export function closedFormRms(dish: Omit<Umbrella, 'frequency'>): number {
  const [diameter, focalLength] = sizeOf(dish);
  return ((diameter ** 2 / focalLength) * halfGoreAngle(dish.gores) ** 2) / (24 * Math.sqrt(15));
}

/** The paper's ζ, from 0 to 1: how much of an axial error becomes path length. */
export function obliquityFactor(dish: Pick<Umbrella, 'diameter' | 'ribFocalLength'>): number {
  const [diameter, focalLength] = sizeOf(dish);
  const a = (4 * focalLength) / diameter;
  return a * Math.sqrt(Math.log1p(1 / a ** 2));
}

/** Ruze's equation, the first line of equation 6: the loss in dB from an axial `rms` error in m. */
export function ruzeLossDb(dish: Omit<Umbrella, 'gores'>, rms: number): number {
  const lambda = wavelength(positive(dish.frequency, 'frequency'));
  return RUZE_DB * ((obliquityFactor(dish) * (rms === 0 ? 0 : positive(rms, 'rms'))) / lambda) ** 2;
}

/** Equation 6: the gore loss in dB under uniform illumination. The paper limits it to N > 20. */
export function closedFormLossDb(dish: Umbrella): number {
  return ruzeLossDb(dish, closedFormRms(dish));
}

/** F_opt: the feed's height above the vertex in m. The paper limits it to 3 dB of loss. */
export function optimalFeedHeight(dish: Pick<Umbrella, 'ribFocalLength' | 'gores'>): number {
  const focalLength = positive(dish.ribFocalLength, 'ribFocalLength');
  return focalLength * optimalHeightRatio(halfGoreAngle(dish.gores));
}
