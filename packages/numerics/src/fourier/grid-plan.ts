import { fastLength } from './fft.js';
import { kernelError, kernelWidth } from './kernel.js';
import type { EvenAxis, Span } from './plane-waves.js';

/** How one coordinate of the sources is spread onto cells. */
export interface Spreading {
  width: number;
  oversampling: number;
  /** Cells per radian of the coordinate. */
  density: number;
  firstCell: number;
  cells: number;
  /** The wave number that is taken out of the sources before they are spread. */
  carrier: number;
}

/** A spreading that an FFT of `length` takes to the wave numbers of `axis`. */
export interface TransformedAxis extends Spreading {
  axis: EvenAxis;
  length: number;
}

export interface GridPlan {
  x: TransformedAxis;
  /** Absent for wave vectors in one plane. */
  y?: TransformedAxis;
  z: Spreading;
  /** A bound on the error, relative to the sum of the sources' magnitudes. */
  error: number;
  /** In about nanoseconds. */
  cost: number;
}

/** What is to be summed, as far as the plan depends on it. */
export interface Problem {
  sources: number;
  x: Span;
  y: Span;
  z: Span;
  u: EvenAxis;
  v?: EvenAxis;
  w: Span;
  /** The cost of adding one layer to the results. */
  layerCost: number;
}

function cellsOver(
  { middle, half }: Span,
  density: number,
  width: number,
): Pick<Spreading, 'firstCell' | 'cells' | 'density' | 'width'> {
  // The slack covers rounding in middle ± half.
  const slack = 1e-9 * (1 + (Math.abs(middle) + half) * density);
  const firstCell = Math.ceil((middle - half) * density - width / 2 - slack);
  const lastFirst = Math.ceil((middle + half) * density - width / 2 + slack);
  return { firstCell, cells: lastFirst - firstCell + width, density, width };
}

function planAxis(
  span: Span,
  axis: EvenAxis,
  width: number,
  oversampling: number,
): TransformedAxis {
  const length = fastLength(oversampling * axis.count);
  return {
    ...cellsOver(span, (axis.step * length) / (2 * Math.PI), width),
    oversampling,
    carrier: axis.start + axis.step * (axis.count >> 1),
    axis,
    length,
  };
}

const lineCost = ({ length, cells }: TransformedAxis): number =>
  length * (4 * Math.log2(length) + 6) + 6 * cells;

function planWith(problem: Problem, tolerance: number, flat: number, deep: number): GridPlan {
  const { u, v, w } = problem;
  const width = kernelWidth(tolerance / (v ? 2.4 : 1.6), flat);
  const flatError = (v ? 2 : 1) * kernelError(width, flat);
  const depth = kernelWidth(tolerance - flatError, deep);
  const x = planAxis(problem.x, u, width, flat);
  const y = v && planAxis(problem.y, v, width, flat);
  const z = {
    ...cellsOver(problem.z, (deep * Math.max(w.half, 1e-12)) / Math.PI, depth),
    oversampling: deep,
    carrier: w.middle,
  };
  const transforms = y ? y.cells * lineCost(x) + u.count * lineCost(y) : lineCost(x);
  const spreading = problem.sources * (150 + 7 * width * (y ? width : 1) * depth);
  return {
    x,
    y,
    z,
    error: flatError + kernelError(depth, deep),
    cost: 50_000 + spreading + z.cells * (transforms + problem.layerCost),
  };
}

/** The cheapest plan within a relative tolerance, or else the most accurate there is. */
export function planGrid(problem: Problem, tolerance: number): GridPlan {
  const plans = [1.5, 2, 3].flatMap((flat) =>
    [1.5, 2, 4, 16].map((deep) => planWith(problem, Math.max(tolerance, 2e-8), flat, deep)),
  );
  // Wide kernels on a barely oversampled grid magnify the error of their table.
  const sound = plans.filter(
    ({ x, z }) => tolerance > 1e-6 || Math.min(x.oversampling, z.oversampling) >= 2,
  );
  return sound.reduce((best, plan) => (plan.cost < best.cost ? plan : best));
}
