import { finiteValued, requireAtLeast, requireBracket, type RealFunction } from '../checks.js';

export interface SearchOptions {
  /** The error allowed in x. By default 1e-8 of the bracket for a minimum, 1e-12 for a root. */
  tolerance?: number;
  /** The most calls of the function, a scan's aside; 200 by default. */
  maxEvaluations?: number;
}

export interface SearchResult {
  x: number;
  /** f(x). */
  value: number;
  /** Whether x is within the tolerance, as far as rounding in f lets that be told. */
  converged: boolean;
}

interface Point {
  x: number;
  value: number;
}

const GOLDEN_SECTION = 0.3819660112501051;

/** From `best` to the vertex of the parabola through three points; not finite if they are in line. */
function stepToVertex(best: Point, second: Point, third: Point): number {
  const [near, far] = [best.x - second.x, best.x - third.x];
  const [r, q] = [near * (best.value - third.value), far * (best.value - second.value)];
  return (near * r - far * q) / (2 * (q - r));
}

/** A local minimum of `f` between `a` and `b`, by Brent's method. The ends are not evaluated. */
export function minimize(
  f: RealFunction,
  a: number,
  b: number,
  { tolerance = 1e-8 * (b - a), maxEvaluations = 200 }: SearchOptions = {},
): SearchResult {
  requireBracket(a, b);
  requireAtLeast('tolerance', tolerance, 0);
  const objective = finiteValued(f, 'the function');
  const at = (x: number): Point => ({ x, value: objective(x) });
  let [low, high] = [a, b];
  let best = at(a + GOLDEN_SECTION * (b - a));
  let [second, third] = [best, best];
  let [step, earlierStep] = [0, 0];

  for (let evaluations = 1; ; evaluations++) {
    const least = tolerance / 2 + 2 * Number.EPSILON * Math.abs(best.x);
    const converged = Math.max(best.x - low, high - best.x) <= 2 * least;
    if (converged || evaluations >= maxEvaluations) return { ...best, converged };

    const widerSide = (best.x < (low + high) / 2 ? high : low) - best.x;
    const parabolic = stepToVertex(best, second, third);
    const vertex = best.x + parabolic;
    const shrinking = Math.abs(earlierStep) > least && Math.abs(parabolic / earlierStep) < 0.5;
    if (shrinking && vertex > low && vertex < high) {
      const atEnd = Math.min(vertex - low, high - vertex) < 2 * least;
      [earlierStep, step] = [step, atEnd ? Math.sign(widerSide) * least : parabolic];
    } else {
      [earlierStep, step] = [widerSide, GOLDEN_SECTION * widerSide];
    }

    const next = at(best.x + (Math.abs(step) >= least ? step : step < 0 ? -least : least));
    if (next.value <= best.value) {
      if (next.x < best.x) high = best.x;
      else low = best.x;
      [best, second, third] = [next, best, second];
    } else {
      if (next.x < best.x) low = next.x;
      else high = next.x;
      if (next.value <= second.value || second === best) [second, third] = [next, second];
      else if (next.value <= third.value || third === best || third === second) third = next;
    }
  }
}
