import { selectPoints, type Cloud } from './cloud.js';
import { goresOf, parameterCount, type RibbedDish } from './dish.js';
import { measure } from './probe.js';
import { harmonicOf, type ReliefPoint } from './relief.js';
import { fitKept, type Candidate } from './robust-fit.js';

/** The evidence that counts as ribs. Noise alone reaches about 20 somewhere in a whole search. */
export const CONVINCING = 36;

/**
 * How much more the residuals ripple around the axis, at about the ribs' pitch, than independent
 * errors would. A dented dish ripples at every pitch, and one of them always looks like gores.
 */
function rippleFactor(dish: RibbedDish, cloud: Cloud): number {
  const points: ReliefPoint[] = [];
  measure(dish, cloud, ({ x, y, s, distance }) =>
    points.push({ turn: Math.atan2(y, x) / (2 * Math.PI), s, height: distance, weight: 1 }),
  );
  const signal = ({ s, height }: ReliefPoint): number => s * height;
  const independent = points.reduce((sum, point) => sum + signal(point) ** 2, 0);
  const gores = goresOf(dish);
  const stride = Math.ceil(gores / 40);
  const orders = Array.from({ length: 16 }, (_, i) => Math.max(gores - 8 * stride, 2) + i * stride);
  const power = orders.reduce((sum, order) => sum + harmonicOf(points, order, signal).size ** 2, 0);
  return Math.max(1, power / orders.length / independent || 1);
}

/**
 * The gain in χ² of an umbrella over the same dish without gores. A paraboloid would be too weak a
 * rival: rib errors can mimic any warp of a solid dish.
 */
export function ribEvidence(
  { dish, scale }: Candidate<RibbedDish>,
  cloud: Cloud,
): { evidence: number; ripple: number } {
  const distances = measure(dish, cloud);
  const kept = selectPoints(cloud, (i) => Math.abs(distances[i]) < 5 * scale);
  const weights = new Float64Array(kept.length / 3).fill(1);
  const smooth = { ...dish, ribs: { ...dish.ribs, gored: false } };
  const [gored, rival] = [dish, smooth].map((start) =>
    fitKept({ dish: start, scale }, kept, weights),
  );
  const ripple = rippleFactor(gored.dish, kept);
  const spare = Math.max(0, weights.length - parameterCount(dish));
  return { evidence: (2 * spare * Math.log(rival.scale / gored.scale)) / ripple, ripple };
}
