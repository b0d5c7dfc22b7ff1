import { finiteValued, requireAtLeast, requireBracket, type RealFunction } from '../checks.js';
import type { SearchOptions, SearchResult } from './minimize.js';

type Point = Omit<SearchResult, 'converged'>;

/** From `best` to the root by inverse quadratic interpolation, or by the secant with two points. */
function interpolatedStep(best: Point, last: Point, across: Point): number {
  const slope = (last.x - best.x) / (last.value - best.value);
  if (last === across) return -best.value * slope;
  const nextSlope = (across.x - last.x) / (across.value - last.value);
  const curvature = (nextSlope - slope) / (across.value - best.value);
  return best.value * (last.value * curvature - slope);
}

/** A place between `a` and `b` where `f` changes sign, by Brent's method. */
export function findRoot(
  f: RealFunction,
  a: number,
  b: number,
  { tolerance = 1e-12 * (b - a), maxEvaluations = 200 }: SearchOptions = {},
): SearchResult {
  requireBracket(a, b);
  requireAtLeast('tolerance', tolerance, 0);
  const checked = finiteValued(f, 'the function');
  const at = (x: number): Point => ({ x, value: checked(x) });
  let [last, best] = [at(a), at(b)];
  if (Math.sign(last.value) * Math.sign(best.value) > 0) {
    const ends = `f(${a}) = ${last.value} and f(${b}) = ${best.value}`;
    throw new RangeError(`expected a bracket with a change of sign, but ${ends}`);
  }
  let across = last;
  let [step, earlierStep] = [b - a, b - a];

  for (let evaluations = 2; ; evaluations++) {
    if (Math.abs(across.value) < Math.abs(best.value)) [last, best, across] = [best, across, best];
    const least = tolerance / 2 + 2 * Number.EPSILON * Math.abs(best.x);
    const halfway = (across.x - best.x) / 2;
    const converged = best.value === 0 || Math.abs(halfway) <= least;
    if (converged || evaluations >= maxEvaluations) return { ...best, converged };

    const proposed = interpolatedStep(best, last, across);
    const inside = proposed / halfway > 0 && proposed / halfway < 1.5;
    const shrinking = Math.abs(earlierStep) >= least && Math.abs(proposed / earlierStep) < 0.5;
    [earlierStep, step] = inside && shrinking ? [step, proposed] : [halfway, halfway];
    last = best;
    best = at(best.x + (Math.abs(step) > least ? step : Math.sign(halfway) * least));
    if (Math.sign(best.value) === Math.sign(across.value)) {
      across = last;
      step = earlierStep = best.x - last.x;
    }
  }
}
