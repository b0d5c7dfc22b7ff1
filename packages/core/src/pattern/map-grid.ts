import {
  sumPlaneWaves,
  type EvenAxis,
  type Interpolator,
  type PointSources,
} from '@reflector/numerics';
import { ReflectorError } from '../error.js';
import type { Progress } from '../progress.js';
import { addComponents, FIELD, forwardDirection } from './components.js';
import type { Radiator } from './radiator.js';
import { CHECK_SLACK, type SampledField, type Sampler } from './refine.js';

/** sin 60°. Toward the horizon w(u, v) turns too steep for the field to be band-limited in u, v. */
const SMOOTH_UP_TO = Math.sqrt(3) / 2;
const COARSEST_STEP = 0.015;
const MOST_CELLS_A_SIDE = 1001;

/** The square grid, centered on the axis, on which a map is computed. */
export interface MapGrid {
  axis: EvenAxis;
  /** The largest u and v asked for. */
  limit: number;
  /** Whether every direction asked for can be interpolated. */
  smooth: boolean;
}

/** Twice the Nyquist rate of the reflector as seen from the map's edge. */
export function mapGrid({ radius, halfDepth }: Radiator, limit: number, reach: number): MapGrid {
  const margin = reach + 1;
  const stepFor = (edge: number): number => {
    const sine = Math.min(Math.SQRT2 * edge, SMOOTH_UP_TO);
    const steepest = Math.min(edge, sine) / Math.sqrt(1 - sine * sine);
    return Math.min(Math.PI / (2 * (radius + halfDepth * steepest)), COARSEST_STEP);
  };
  const step = stepFor(limit + margin * stepFor(0));
  // An even number on each side lets every second cell be a grid of its own.
  const half = 2 * Math.ceil((limit / step + margin) / 2);
  if (2 * half + 1 > MOST_CELLS_A_SIDE) {
    const widest =
      (Math.asin(Math.min(1, (MOST_CELLS_A_SIDE / 2 - margin - 3) * step)) * 180) / Math.PI;
    const reason =
      'the map would span too many lobes of this dish. ' +
      `Reduce the half angle to ${Number((0.99 * widest).toPrecision(3))}°, or use cuts`;
    throw new ReflectorError('over-limit', reason, { path: 'halfAngleDeg' });
  }
  const axis = { start: -half * step, step, count: 2 * half + 1 };
  return { axis, limit, smooth: Math.SQRT2 * half * step <= SMOOTH_UP_TO };
}

/** The reflector's field on a square grid. It is zero where no direction lies. */
export function fieldOnGrid(
  { coPolarization }: Radiator,
  sources: PointSources,
  axis: EvenAxis,
  tolerance: number,
  onProgress: Progress,
): SampledField {
  const { start, step, count } = axis;
  const w = new Float64Array(count * count);
  for (let i = 0; i < w.length; i++) {
    w[i] = forwardDirection(start + step * (i % count), start + step * Math.floor(i / count)).w;
  }
  const { values, error } = sumPlaneWaves(
    sources,
    { kind: 'grid', u: axis, v: axis, w },
    { tolerance, onProgress },
  );
  const field = new Float64Array(FIELD * w.length);
  for (let i = 0; i < w.length; i++) {
    const direction = forwardDirection(
      start + step * (i % count),
      start + step * Math.floor(i / count),
    );
    if (!isVisible(direction.u, direction.v)) continue;
    addComponents(coPolarization, direction, values, 6 * i, field, FIELD * i);
  }
  return { field, error };
}

export function isVisible(u: number, v: number): boolean {
  return u * u + v * v <= 1 + 1e-12;
}

export function mapSampler(
  radiator: Radiator,
  { axis, limit }: MapGrid,
  tolerance: number,
): Sampler {
  const sparseAxis = { start: axis.start, step: 2 * axis.step, count: (axis.count + 1) / 2 };
  const checked = Array.from({ length: sparseAxis.count }, (_, i) => i).filter(
    (i) => Math.abs(axis.start + i * sparseAxis.step) < limit + sparseAxis.step,
  );
  return {
    sample: (sources, sparse, progress) =>
      sparse
        ? fieldOnGrid(radiator, sources, sparseAxis, CHECK_SLACK * tolerance, progress)
        : fieldOnGrid(radiator, sources, axis, tolerance, progress),
    checks: (visit) => {
      for (const row of checked) {
        for (const column of checked)
          visit(2 * (row * axis.count + column), row * sparseAxis.count + column);
      }
    },
  };
}

/** Adds `weights` times the fields `stride` apart from `source[from]` on to `target[at]`. */
function addWeighted(
  source: Float64Array,
  from: number,
  stride: number,
  weights: Float64Array,
  target: Float64Array,
  at: number,
): void {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let tap = 0, read = from; tap < weights.length; tap++, read += stride) {
    const weight = weights[tap];
    a += weight * source[read];
    b += weight * source[read + 1];
    c += weight * source[read + 2];
    d += weight * source[read + 3];
  }
  target[at] += a;
  target[at + 1] += b;
  target[at + 2] += c;
  target[at + 3] += d;
}

/** The field at every pair of `wanted`, one direction at a time. */
export function resampleGrid(
  field: Float64Array,
  { start, step, count }: EvenAxis,
  wanted: Float64Array,
  { reach, weigh }: Interpolator,
): Float64Array {
  const size = wanted.length;
  const weights = Array.from(wanted, () => new Float64Array(2 * reach));
  const firsts = Int32Array.from(wanted, (value, i) => weigh((value - start) / step, weights[i]));
  // Each pass interpolates along rows and writes columns, so that two of them do both directions.
  const pass = (source: Float64Array, rows: number): Float64Array => {
    const target = new Float64Array(FIELD * rows * size);
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < size; i++) {
        addWeighted(
          source,
          FIELD * (row * count + firsts[i]),
          FIELD,
          weights[i],
          target,
          FIELD * (i * rows + row),
        );
      }
    }
    return target;
  };
  return pass(pass(field, count | 0), size);
}

/** The field at any (u, v), or nothing where the grid cannot tell it. It overwrites one array. */
export function gridInterpolator(
  field: Float64Array,
  { start, step, count }: EvenAxis,
  { reach, weigh }: Interpolator,
): (u: number, v: number) => Float64Array | undefined {
  const [across, down] = [new Float64Array(2 * reach), new Float64Array(2 * reach)];
  const rows = new Float64Array(FIELD * 2 * reach);
  const result = new Float64Array(FIELD);
  return (u, v) => {
    const [farU, farV] = [Math.abs(u) + reach * step, Math.abs(v) + reach * step];
    if (Math.max(farU, farV) >= -start || farU ** 2 + farV ** 2 > SMOOTH_UP_TO ** 2)
      return undefined;
    const column = weigh((u - start) / step, across);
    const row = weigh((v - start) / step, down);
    rows.fill(0);
    for (let tap = 0; tap < down.length; tap++) {
      addWeighted(field, FIELD * ((row + tap) * count + column), FIELD, across, rows, FIELD * tap);
    }
    addWeighted(rows, 0, FIELD, down, result.fill(0), 0);
    return result;
  };
}
