/** A bijection of 32 bits that spreads every input bit over the output. */
function scramble(bits: number): number {
  let mixed = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return mixed ^ (mixed >>> 16);
}

/** Uniform on (0, 1), by the xoshiro128** generator of Blackman and Vigna. */
function seededUniform(seed: number): () => number {
  const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));
  const state = Int32Array.from([1, 2, 3, 4], (i) => scramble(scramble(seed) + i * 0x9e3779b9));
  return () => {
    const output = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return ((output >>> 0) + 0.5) / 2 ** 32;
  };
}

/** A repeatable stream of standard normal numbers. The seed is a whole number below 2³². */
export function seededNormal(seed: number): () => number {
  if (seed !== seed >>> 0) {
    throw new RangeError(`expected a whole seed from 0 to 4294967295, but got ${seed}`);
  }
  const uniform = seededUniform(seed);
  // Box-Muller.
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
