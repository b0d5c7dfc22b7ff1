/** Points that each radiate a complex vector. */
export interface PointSources {
  /** In radians: lengths times the wavenumber. */
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** Re, Im of three components: six numbers for each point. */
  strengths: Float64Array;
}

/** `count` values from `start` on. */
export interface EvenAxis {
  start: number;
  step: number;
  count: number;
}

/** The wave vectors (u, v, w) at which to sum. */
export type WaveVectors =
  /** Every pair of u and v, u running fastest, each with its own w. */
  | { kind: 'grid'; u: EvenAxis; v: EvenAxis; w: Float64Array }
  /** In one plane through the z axis: (u, v) = `along` · (cos, sin) of `angle` radians. */
  | { kind: 'plane'; angle: number; along: Float64Array; w: Float64Array };

/** Numbers in a complex vector. */
export const VECTOR = 6;

export interface Span {
  middle: number;
  /** Half the width. */
  half: number;
}

export function spanOf(values: Float64Array): Span {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { middle: (low + high) / 2, half: (high - low) / 2 };
}

function sumToward(
  { x, y, z, strengths }: PointSources,
  [u, v, w]: readonly number[],
  out: Float64Array,
  at: number,
): void {
  let [xRe, xIm, yRe, yIm, zRe, zIm] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, s = 0; i < x.length; i++, s += VECTOR) {
    const phase = x[i] * u + y[i] * v + z[i] * w;
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    xRe += strengths[s] * cos - strengths[s + 1] * sin;
    xIm += strengths[s] * sin + strengths[s + 1] * cos;
    yRe += strengths[s + 2] * cos - strengths[s + 3] * sin;
    yIm += strengths[s + 2] * sin + strengths[s + 3] * cos;
    zRe += strengths[s + 4] * cos - strengths[s + 5] * sin;
    zIm += strengths[s + 4] * sin + strengths[s + 5] * cos;
  }
  out.set([xRe, xIm, yRe, yIm, zRe, zIm], at);
}

function waveVector(toward: WaveVectors, i: number): number[] {
  if (toward.kind === 'plane') {
    const { angle, along, w } = toward;
    return [along[i] * Math.cos(angle), along[i] * Math.sin(angle), w[i]];
  }
  const { u, v, w } = toward;
  return [u.start + u.step * (i % u.count), v.start + v.step * Math.floor(i / u.count), w[i]];
}

/** Every source for every wave vector: exact, and the check on the fast path. */
export function sumDirectly(
  sources: PointSources,
  toward: WaveVectors,
  onProgress: (fraction: number) => void,
): Float64Array {
  const count = toward.w.length;
  const values = new Float64Array(VECTOR * count);
  const reportEvery = Math.ceil(3e5 / (sources.x.length + 1));
  for (let i = 0; i < count; i++) {
    if (i % reportEvery === 0) onProgress(i / count);
    sumToward(sources, waveVector(toward, i), values, VECTOR * i);
  }
  return values;
}
