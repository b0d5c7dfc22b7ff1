import { requireAtLeast } from '../checks.js';
import { POINTS_PER_SEGMENT } from './gauss-kronrod.js';
import { integrate, type Integral, type IntegrationOptions } from './integrate.js';

/**
 * The integral of f(x, y) for x from `a` to `b` and y between `innerLimits(x)`, by nested adaptive
 * Gauss-Kronrod. The evaluation limit is shared out as its square root to each dimension.
 */
export function integrate2d(
  f: (x: number, y: number) => number,
  a: number,
  b: number,
  innerLimits: (x: number) => readonly [from: number, to: number],
  { tolerance = 1e-10, absoluteTolerance = 0, maxEvaluations = 5e6 }: IntegrationOptions = {},
): Integral {
  requireAtLeast('maxEvaluations', maxEvaluations, POINTS_PER_SEGMENT ** 2);
  const width = Math.abs(b - a);
  const share = (part: number, over: number): IntegrationOptions => ({
    tolerance: part * tolerance,
    absoluteTolerance: (part * absoluteTolerance) / over,
    maxEvaluations: Math.sqrt(maxEvaluations),
  });
  const innerOptions = share(0.1, width);
  const innerErrors: [x: number, error: number][] = [];
  let evaluations = 0;

  const inner = (x: number): number => {
    const along = (y: number): number => {
      const value = f(x, y);
      if (Number.isFinite(value)) return value;
      throw new RangeError(`the integrand is ${value} at (${x}, ${y}); expected a finite number`);
    };
    const line = integrate(along, ...innerLimits(x), innerOptions);
    evaluations += line.evaluations;
    innerErrors.push([x, line.error]);
    return line.value;
  };
  const outer = integrate(inner, a, b, share(0.5, 1));

  // Each line's error counts for the strip of x that lies nearest to it.
  innerErrors.sort(([p], [q]) => p - q);
  const error = innerErrors.reduce((sum, [x, lineError], i, all) => {
    const from = i ? (all[i - 1][0] + x) / 2 : Math.min(a, b);
    const to = i + 1 < all.length ? (all[i + 1][0] + x) / 2 : Math.max(a, b);
    return sum + lineError * (to - from);
  }, outer.error);
  const converged = error <= Math.max(absoluteTolerance, tolerance * Math.abs(outer.value));
  return { value: outer.value, error, converged, evaluations };
}
