/** The smallest length of the form 2ᵃ3ᵇ that is at least `least`. */
export function fastLength(least: number): number {
  let best = Infinity;
  for (let threes = 1; threes < 3 * Math.max(least, 1); threes *= 3) {
    let length = threes;
    while (length < least) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

/** One Stockham pass: `groups` butterflies on runs of `run` numbers, from `x` to `y`. */
type Pass = (x: Float64Array, y: Float64Array, groups: number, run: number, turns: Turns) => void;

/** exp(2πj i/length) as Re, Im, and the stride through them at which a pass reads. */
interface Turns {
  table: Float64Array;
  stride: number;
}

const radix2: Pass = (x, y, groups, run, { table, stride }) => {
  const apart = groups * run;
  for (let p = 0; p < groups; p++) {
    const cos = table[p * stride];
    const sin = table[p * stride + 1];
    for (let i = p * run, o = 2 * i, end = i + run; i < end; i += 2, o += 2) {
      const re = x[i] - x[i + apart];
      const im = x[i + 1] - x[i + apart + 1];
      y[o] = x[i] + x[i + apart];
      y[o + 1] = x[i + 1] + x[i + apart + 1];
      y[o + run] = re * cos - im * sin;
      y[o + run + 1] = re * sin + im * cos;
    }
  }
};

const SIN_120 = Math.sqrt(3) / 2;

const radix3: Pass = (x, y, groups, run, { table, stride }) => {
  const apart = groups * run;
  for (let p = 0; p < groups; p++) {
    const cos1 = table[p * stride];
    const sin1 = table[p * stride + 1];
    const cos2 = table[2 * p * stride];
    const sin2 = table[2 * p * stride + 1];
    for (let i = p * run, o = 3 * i, end = i + run; i < end; i += 2, o += 2) {
      const b = i + apart;
      const c = b + apart;
      const sumRe = x[b] + x[c];
      const sumIm = x[b + 1] + x[c + 1];
      const turnRe = SIN_120 * (x[c + 1] - x[b + 1]);
      const turnIm = SIN_120 * (x[b] - x[c]);
      const restRe = x[i] - sumRe / 2;
      const restIm = x[i + 1] - sumIm / 2;
      y[o] = x[i] + sumRe;
      y[o + 1] = x[i + 1] + sumIm;
      y[o + run] = (restRe + turnRe) * cos1 - (restIm + turnIm) * sin1;
      y[o + run + 1] = (restRe + turnRe) * sin1 + (restIm + turnIm) * cos1;
      y[o + 2 * run] = (restRe - turnRe) * cos2 - (restIm - turnIm) * sin2;
      y[o + 2 * run + 1] = (restRe - turnRe) * sin2 + (restIm - turnIm) * cos2;
    }
  }
};

const radix4: Pass = (x, y, groups, run, { table, stride }) => {
  const apart = groups * run;
  for (let p = 0; p < groups; p++) {
    const cos1 = table[p * stride];
    const sin1 = table[p * stride + 1];
    const cos2 = table[2 * p * stride];
    const sin2 = table[2 * p * stride + 1];
    const cos3 = table[3 * p * stride];
    const sin3 = table[3 * p * stride + 1];
    for (let i = p * run, o = 4 * i, end = i + run; i < end; i += 2, o += 2) {
      const b = i + apart;
      const c = b + apart;
      const d = c + apart;
      const evenRe = x[i] + x[c];
      const evenIm = x[i + 1] + x[c + 1];
      const restRe = x[i] - x[c];
      const restIm = x[i + 1] - x[c + 1];
      const oddRe = x[b] + x[d];
      const oddIm = x[b + 1] + x[d + 1];
      const turnRe = x[d + 1] - x[b + 1];
      const turnIm = x[b] - x[d];
      y[o] = evenRe + oddRe;
      y[o + 1] = evenIm + oddIm;
      y[o + run] = (restRe + turnRe) * cos1 - (restIm + turnIm) * sin1;
      y[o + run + 1] = (restRe + turnRe) * sin1 + (restIm + turnIm) * cos1;
      y[o + 2 * run] = (evenRe - oddRe) * cos2 - (evenIm - oddIm) * sin2;
      y[o + 2 * run + 1] = (evenRe - oddRe) * sin2 + (evenIm - oddIm) * cos2;
      y[o + 3 * run] = (restRe - turnRe) * cos3 - (restIm - turnIm) * sin3;
      y[o + 3 * run + 1] = (restRe - turnRe) * sin3 + (restIm - turnIm) * cos3;
    }
  }
};

/** Transforms several sequences at once, so that the inner loops run over adjacent memory. */
export interface BatchedFft {
  /** `length` rows, each holding Re, Im of every sequence. Fill it anew before each `run`. */
  input: Float64Array;
  /** Gives Σ input[l] exp(+2πj lm/length) for each m, in the same layout. */
  run: () => Float64Array;
}

/** `length` is of the form 2ᵃ3ᵇ. */
export function batchedFft(length: number, sequences: number): BatchedFft {
  const table = new Float64Array(2 * length);
  for (let i = 0; i < length; i++) {
    table[2 * i] = Math.cos((2 * Math.PI * i) / length);
    table[2 * i + 1] = Math.sin((2 * Math.PI * i) / length);
  }
  const input = new Float64Array(2 * sequences * length);
  const spare = new Float64Array(input.length);
  const run = (): Float64Array => {
    let [from, to] = [input, spare];
    for (let done = 1; done < length;) {
      const left = length / done;
      const radix = left % 4 === 0 ? 4 : left % 3 === 0 ? 3 : 2;
      const pass = radix === 4 ? radix4 : radix === 3 ? radix3 : radix2;
      pass(from, to, (left / radix) | 0, 2 * sequences * done, { table, stride: 2 * done });
      [from, to] = [to, from];
      done *= radix;
    }
    return from;
  };
  return { input, run };
}
