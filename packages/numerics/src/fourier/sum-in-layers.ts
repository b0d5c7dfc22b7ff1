import type { Interpolator } from './band-limited.js';
import type { GridPlan } from './grid-plan.js';

import { layerTransform } from './layer-transform.js';
import { VECTOR, type EvenAxis, type PointSources } from './plane-waves.js';
import { spreadInLayers } from './spread.js';

/** Takes a layer's sums on the plan's grid to its sums at the wave vectors wanted. */
export type Resampler = (sums: Float64Array) => Float64Array;

/** From an even axis to any wave numbers within it. */
export function resampler(axis: EvenAxis, wanted: Float64Array, sinc: Interpolator): Resampler {
  const taps = 2 * sinc.reach;
  const weights = new Float64Array(taps * wanted.length);
  const firsts = Int32Array.from(wanted, (value, i) =>
    sinc.weigh((value - axis.start) / axis.step, weights.subarray(taps * i)),
  );
  const values = new Float64Array(VECTOR * wanted.length);
  return (sums) => {
    for (let i = 0; i < firsts.length; i++) {
      for (let part = 0; part < VECTOR; part++) {
        let value = 0;
        for (let tap = 0, at = VECTOR * firsts[i] + part; tap < taps; tap++, at += VECTOR) {
          value += weights[taps * i + tap] * sums[at];
        }
        values[VECTOR * i + part] = value;
      }
    }
    return values;
  };
}

/** Multiplies each vector of `total` by its factor, and adds that of `layer`. */
function turnAndAdd(total: Float64Array, factors: Float64Array, layer?: Float64Array): void {
  for (let i = 0, at = 0; i < factors.length; i += 2) {
    const cos = factors[i];
    const sin = factors[i + 1];
    for (const end = at + VECTOR; at < end; at += 2) {
      const re = total[at];
      const im = total[at + 1];
      total[at] = re * cos - im * sin + (layer ? layer[at] : 0);
      total[at + 1] = re * sin + im * cos + (layer ? layer[at + 1] : 0);
    }
  }
}

/**
 * The fast path: a non-uniform FFT in x and y for each of a few layers in z. Spreading in z lets
 * every wave vector have its own w, and the layers are summed by Horner's rule.
 */
export function sumInLayers(
  sources: PointSources,
  plan: GridPlan,
  w: Float64Array,
  resample: Resampler,
  onProgress: (fraction: number) => void,
): Float64Array {
  const { density, carrier } = plan.z;
  const factors = new Float64Array(2 * w.length);
  for (let i = 0; i < w.length; i++) {
    const perLayer = (w[i] - carrier) / density;
    factors[2 * i] = Math.cos(perLayer);
    factors[2 * i + 1] = -Math.sin(perLayer);
  }
  const total = new Float64Array(VECTOR * w.length);
  const transform = layerTransform(plan);
  const addLayer = (layer: Float64Array): void => {
    turnAndAdd(total, factors, resample(transform(layer)));
  };
  spreadInLayers(sources, plan, addLayer, onProgress);

  const { gain: gainAt, top } = plan.layering();
  for (let i = 0; i < w.length; i++) {
    const perLayer = (w[i] - carrier) / density;
    const gain = 1 / gainAt(perLayer);
    factors[2 * i] = gain * Math.cos(perLayer * top);
    factors[2 * i + 1] = gain * Math.sin(perLayer * top);
  }
  turnAndAdd(total, factors);
  return total;
}
