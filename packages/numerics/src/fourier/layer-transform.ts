import { batchedFft } from './fft.js';
import type { GridPlan, TransformedAxis } from './grid-plan.js';
import { kernelOf, kernelTransform } from './kernel.js';
import { VECTOR } from './plane-waves.js';

/** Lines transformed together: enough for long inner loops, few enough to stay in cache. */
const BATCH = 4;

/** Where the vectors of a set of lines lie: `lineStep` from line to line, `step` along one. */
interface Layout {
  step: number;
  lineStep: number;
}

type LineTransform = (source: Float64Array, target: Float64Array) => void;

/** Takes `lines` lines of cells to the axis's wave numbers, and undoes the kernel's taper. */
function lineTransform(
  plan: TransformedAxis,
  lines: number,
  from: Layout,
  to: Layout,
): LineTransform {
  const { length, cells, firstCell, axis } = plan;
  const batch = Math.min(BATCH, lines);
  const fft = batchedFft(length, (batch * VECTOR) / 2);
  const { input } = fft;
  const rowOf = (index: number): number => (((index % length) + length) % length) * batch * VECTOR;
  // Cells past the FFT's length fold back, which is exact on its wave numbers.
  const inputRows = Int32Array.from({ length: cells }, (_, cell) => rowOf(firstCell + cell));
  const harmonic = (i: number): number => i - (axis.count >> 1);
  const outputRows = Int32Array.from({ length: axis.count }, (_, i) => rowOf(harmonic(i)));
  const kernel = kernelOf(plan.width, plan.oversampling);
  const gains = Float64Array.from(
    { length: axis.count },
    (_, i) => 1 / kernelTransform(kernel, (2 * Math.PI * harmonic(i)) / length),
  );

  return (source, target) => {
    for (let first = 0; first < lines; first += batch) {
      const count = Math.min(batch, lines - first);
      input.fill(0);
      for (let cell = 0; cell < cells; cell++) {
        for (let line = 0; line < count; line++) {
          const read = (first + line) * from.lineStep + cell * from.step;
          const write = inputRows[cell] + line * VECTOR;
          input[write] += source[read];
          input[write + 1] += source[read + 1];
          input[write + 2] += source[read + 2];
          input[write + 3] += source[read + 3];
          input[write + 4] += source[read + 4];
          input[write + 5] += source[read + 5];
        }
      }
      const output = fft.run();
      for (let i = 0; i < gains.length; i++) {
        const gain = gains[i];
        for (let line = 0; line < count; line++) {
          const read = outputRows[i] + line * VECTOR;
          const write = (first + line) * to.lineStep + i * to.step;
          target[write] = gain * output[read];
          target[write + 1] = gain * output[read + 1];
          target[write + 2] = gain * output[read + 2];
          target[write + 3] = gain * output[read + 3];
          target[write + 4] = gain * output[read + 4];
          target[write + 5] = gain * output[read + 5];
        }
      }
    }
  };
}

/** Takes a layer of cells to its sums at every (u, v), in one array that it overwrites. */
export function layerTransform({ x, y }: GridPlan): (cells: Float64Array) => Float64Array {
  const rows = y?.cells ?? 1;
  const rowStep = (VECTOR * x.axis.count) | 0;
  const halfway = new Float64Array(rowStep * rows);
  const alongX = lineTransform(
    x,
    rows,
    { step: VECTOR, lineStep: (VECTOR * x.cells) | 0 },
    { step: VECTOR, lineStep: rowStep },
  );
  const columns = { step: rowStep, lineStep: VECTOR };
  const alongY = y && lineTransform(y, x.axis.count, columns, columns);
  const sums = y ? new Float64Array(rowStep * y.axis.count) : halfway;
  return (cells) => {
    alongX(cells, halfway);
    alongY?.(halfway, sums);
    return sums;
  };
}
