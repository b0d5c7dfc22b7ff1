/** Interpolates a function sampled above its Nyquist rate, by a sinc under a sinh window. */
export interface Interpolator {
  /** How many samples on each side of a position are read. */
  reach: number;
  /** A bound on the error, relative to the function's largest value. */
  error: number;
  /** Writes the 2 · `reach` weights for a position in samples, and gives the first one's index. */
  weigh: (position: number, weights: Float64Array) => number;
}

/** The error is at most this times exp(−β): a measured envelope, which a test holds it to. */
const ERROR_FACTOR = 2.5;

/**
 * The shortest interpolator whose error is within `tolerance`, from 1e-14 to 1, for samples at
 * `oversampling` times the Nyquist rate, from 2 to 4.
 */
export function bandLimitedInterpolator(tolerance: number, oversampling = 2): Interpolator {
  if (!(oversampling >= 2 && oversampling <= 4)) {
    throw new RangeError(`expected an oversampling from 2 to 4, but got ${oversampling}`);
  }
  if (!(tolerance >= 1e-14 && tolerance <= 1)) {
    throw new RangeError(`expected a tolerance from 1e-14 to 1, but got ${tolerance}`);
  }
  const guardBand = Math.PI * (1 - 1 / oversampling);
  const reach = Math.max(2, Math.ceil(Math.log(ERROR_FACTOR / tolerance) / guardBand));
  const beta = guardBand * reach;
  const scale = 1 / (2 * Math.sinh(beta));
  const weigh = (position: number, weights: Float64Array): number => {
    const first = Math.floor(position) - reach + 1;
    const nearest = Math.round(position);
    const sine = Math.sin(Math.PI * (position - nearest)) / Math.PI;
    for (let tap = 0; tap < 2 * reach; tap++) {
      const distance = position - first - tap;
      const sinc = distance === 0 ? 1 : ((nearest - first - tap) & 1 ? -sine : sine) / distance;
      const growing = Math.exp(beta * Math.sqrt(Math.max(0, 1 - (distance / reach) ** 2)));
      weights[tap] = sinc * scale * (growing - 1 / growing);
    }
    return first;
  };
  return { reach, error: ERROR_FACTOR * Math.exp(-beta), weigh };
}
