import { finiteValued, requireAtLeast, requireFiniteLimits, type RealFunction } from '../checks.js';
import { gaussKronrod, POINTS_PER_SEGMENT, type Segment } from './gauss-kronrod.js';

export interface IntegrationOptions {
  /** The error allowed, relative to the integral; 1e-10 by default. */
  tolerance?: number;
  /** An error that is small enough whatever the integral. Give it when that may be zero. */
  absoluteTolerance?: number;
  /** The most calls of the integrand: 100,000 by default, and 5,000,000 in two dimensions. */
  maxEvaluations?: number;
}

export interface Integral {
  value: number;
  /** An estimate of |value − the true integral|. */
  error: number;
  /** Whether `error` is within the tolerance. */
  converged: boolean;
  evaluations: number;
}

type Piece = Segment & { error: number };

function bisect(f: RealFunction, parent: Segment): Piece[] {
  const middle = (parent.from + parent.to) / 2;
  const halves = [gaussKronrod(f, parent.from, middle), gaussKronrod(f, middle, parent.to)];
  const change = Math.abs(halves[0].value + halves[1].value - parent.value);
  return halves.map((half) => {
    // At a strong singularity both rules miss alike. The changes then form a slow geometric
    // series, and its tail is the error.
    const ratio = Math.min(half.disagreement / (parent.disagreement || 1), 0.999);
    const tail = (2 * change * ratio) / (1 - ratio);
    return { ...half, error: Math.max(half.disagreement, tail, half.rounding) };
  });
}

function insertByError(pieces: Piece[], piece: Piece): void {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].error < piece.error) low = middle + 1;
    else high = middle;
  }
  pieces.splice(low, 0, piece);
}

function canImprove({ from, to, error, rounding }: Piece): boolean {
  const resolution = 1000 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to), 1e-280);
  return error > rounding && Math.abs(to - from) > resolution;
}

/**
 * The integral of `f` from `a` to `b`, by adaptive Gauss-Kronrod. The ends are never evaluated,
 * so `f` may be singular there. The error estimate lapses for a feature so narrow that the first
 * 15 points all miss it: split the interval at such a place.
 */
export function integrate(
  f: RealFunction,
  a: number,
  b: number,
  { tolerance = 1e-10, absoluteTolerance = 0, maxEvaluations = 100_000 }: IntegrationOptions = {},
): Integral {
  requireFiniteLimits(a, b);
  requireAtLeast('tolerance', tolerance, 0);
  requireAtLeast('absoluteTolerance', absoluteTolerance, 0);
  requireAtLeast('maxEvaluations', maxEvaluations, POINTS_PER_SEGMENT);
  if (a === b) return { value: 0, error: 0, converged: true, evaluations: 0 };

  const integrand = finiteValued(f, 'the integrand');
  const whole = gaussKronrod(integrand, a, b);
  const pieces: Piece[] = [{ ...whole, error: Math.max(whole.disagreement, whole.rounding) }];
  for (let evaluations = POINTS_PER_SEGMENT; ; evaluations += 2 * POINTS_PER_SEGMENT) {
    // Summed afresh, since running totals would keep the rounding of large early errors.
    let [value, error] = [0, 0];
    for (const piece of pieces) {
      value += piece.value;
      error += piece.error;
    }
    const converged = error <= Math.max(absoluteTolerance, tolerance * Math.abs(value));
    const worst = pieces[pieces.length - 1];
    const affordable = evaluations + 2 * POINTS_PER_SEGMENT <= maxEvaluations;
    if (converged || !affordable || !canImprove(worst)) {
      return { value, error, converged, evaluations };
    }
    pieces.pop();
    for (const half of bisect(integrand, worst)) insertByError(pieces, half);
  }
}
