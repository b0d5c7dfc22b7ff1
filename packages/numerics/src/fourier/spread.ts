import type { GridPlan } from './grid-plan.js';
import { kernelOf, spreadWeights } from './kernel.js';
import { VECTOR, type PointSources } from './plane-waves.js';

/** The sources' indices by the lowest layer they touch, and where each layer's run begins. */
function sortByLayer({ z }: PointSources, plan: GridPlan): [Int32Array, Int32Array] {
  const { lowest } = plan.layering();
  const layerOf = (i: number): number => lowest(z[i]);
  const starts = new Int32Array(plan.z.cells + 1);
  for (let i = 0; i < z.length; i++) starts[layerOf(i) + 1]++;
  for (let layer = 0; layer < plan.z.cells; layer++) starts[layer + 1] += starts[layer];
  const next = starts.slice();
  const order = new Int32Array(z.length);
  for (let i = 0; i < z.length; i++) order[next[layerOf(i)]++] = i;
  return [order, starts];
}

/**
 * Adds the outer product of `rowWeights` and `row` to a layer. Here most of the time goes; `| 0`
 * spares each index a check for overflow.
 */
function addBlock(
  layer: Float64Array,
  corner: number,
  rowStep: number,
  row: Float64Array,
  rowWeights: Float64Array,
): void {
  const length = row.length | 0;
  const taps = rowWeights.length | 0;
  for (let i = 0; i < length; i = (i + 6) | 0) {
    const a = row[i];
    const b = row[(i + 1) | 0];
    const c = row[(i + 2) | 0];
    const d = row[(i + 3) | 0];
    const e = row[(i + 4) | 0];
    const f = row[(i + 5) | 0];
    for (let tap = 0, at = (corner + i) | 0; tap < taps; tap++, at = (at + rowStep) | 0) {
      const weight = rowWeights[tap];
      layer[at] += weight * a;
      layer[(at + 1) | 0] += weight * b;
      layer[(at + 2) | 0] += weight * c;
      layer[(at + 3) | 0] += weight * d;
      layer[(at + 4) | 0] += weight * e;
      layer[(at + 5) | 0] += weight * f;
    }
  }
}

const REPORT_EVERY = 0x3fff;

/**
 * Spreads the sources onto a stack of layers in z, and hands over each as it is completed, from
 * the lowest up. Only as many are held at once as the kernel is wide.
 */
export function spreadInLayers(
  sources: PointSources,
  plan: GridPlan,
  takeLayer: (cells: Float64Array) => void,
  onProgress: (fraction: number) => void,
): void {
  const { x, y, z, strengths } = sources;
  const flat = kernelOf(plan.x.width, plan.x.oversampling);
  const deep = plan.z;
  const { weigh } = plan.layering();
  const rowStep = (VECTOR * plan.x.cells) | 0;
  const rows = plan.y?.cells ?? 1;
  const held = Array.from({ length: deep.width }, () => new Float64Array(rowStep * rows));
  const xWeights = new Float64Array(flat.width);
  const yWeights = new Float64Array(plan.y ? flat.width : 1).fill(1);
  const zWeights = new Float64Array(deep.width);
  const rowWeights = new Float64Array(yWeights.length);
  const row = new Float64Array(VECTOR * flat.width);
  const yCarrier = plan.y?.carrier ?? 0;

  const spread = (i: number, layer: number): void => {
    const column = spreadWeights(flat, x[i] * plan.x.density, xWeights) - plan.x.firstCell;
    const line = plan.y
      ? spreadWeights(flat, y[i] * plan.y.density, yWeights) - plan.y.firstCell
      : 0;
    weigh(z[i], zWeights);
    const phase = x[i] * plan.x.carrier + y[i] * yCarrier + z[i] * plan.z.carrier;
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    for (let part = 0, at = VECTOR * i; part < VECTOR; part += 2, at += 2) {
      const re = strengths[at] * cos - strengths[at + 1] * sin;
      const im = strengths[at] * sin + strengths[at + 1] * cos;
      for (let tap = 0; tap < flat.width; tap++) {
        row[VECTOR * tap + part] = re * xWeights[tap];
        row[VECTOR * tap + part + 1] = im * xWeights[tap];
      }
    }
    const corner = (line * rowStep + VECTOR * column) | 0;
    for (let tap = 0; tap < deep.width; tap++) {
      for (let r = 0; r < yWeights.length; r++) rowWeights[r] = yWeights[r] * zWeights[tap];
      addBlock(held[(layer + tap) % deep.width], corner, rowStep, row, rowWeights);
    }
  };

  const [order, starts] = sortByLayer(sources, plan);
  for (let layer = 0; layer < plan.z.cells; layer++) {
    const report = (done: number): void => {
      onProgress((done / order.length + layer / plan.z.cells) / 2);
    };
    for (let next = starts[layer]; next < starts[layer + 1]; next++) {
      if ((next & REPORT_EVERY) === REPORT_EVERY) report(next);
      spread(order[next], layer);
    }
    const completed = held[layer % deep.width];
    takeLayer(completed);
    completed.fill(0);
    report(starts[layer + 1]);
  }
}
