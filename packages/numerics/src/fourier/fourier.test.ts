import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bandLimitedInterpolator, seededNormal, sumPlaneWaves } from '../index.js';
import { batchedFft, fastLength } from './fft.js';
import { kernelError, kernelOf, kernelTransform, spreadWeights } from './kernel.js';

const seeded = { seed: 7, numRuns: 40 };
const real = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);

test.each([1, 2, 3, 4, 6, 8, 18, 32, 54, 96])(
  'an FFT of length %i takes a pulse to a wave',
  (n) => {
    const fft = batchedFft(n, 2);
    const at = 5 % n;
    fft.input[4 * at + 3] = 1;
    const output = fft.run();
    for (let m = 0; m < n; m++) {
      expect(output[4 * m]).toBeCloseTo(0, 14);
      expect(output[4 * m + 2]).toBeCloseTo(-Math.sin((2 * Math.PI * at * m) / n), 12);
      expect(output[4 * m + 3]).toBeCloseTo(Math.cos((2 * Math.PI * at * m) / n), 12);
    }
  },
);

test('fast lengths are the next products of twos and threes', () => {
  expect([1, 5, 7, 25, 100, 385].map(fastLength)).toEqual([1, 6, 8, 27, 108, 432]);
});

test.each([1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.2, 2.5, 2.8, 3, 3.5, 4])(
  "the kernel's error bound holds at oversampling %d",
  (sigma) => {
    for (let width = 2; kernelError(width - 1, sigma) > (sigma < 2 ? 1e-7 : 4e-9); width++) {
      const kernel = kernelOf(width, sigma);
      const weights = new Float64Array(width);
      let worst = 0;
      for (let position = 0; position < 1; position += 0.0173) {
        const first = spreadWeights(kernel, position, weights);
        for (let i = 0; i <= 40; i++) {
          const frequency = (Math.PI * i) / (40 * sigma);
          const part = (f) =>
            weights.reduce((sum, w, tap) => sum + w * f(frequency * (first + tap - position)), 0) /
            kernelTransform(kernel, frequency);
          worst = Math.max(worst, Math.hypot(part(Math.cos) - 1, part(Math.sin)));
        }
      }
      expect(worst, `width ${width}`).toBeLessThan(kernelError(width, sigma));
    }
  },
);

test('interpolation of any wave within the band stays within its bound', () => {
  const property = fc.property(
    real(-10, -1),
    real(0, Math.PI),
    fc.constantFrom(2, 3, 4),
    fc.oneof(real(-50, 50), fc.integer({ min: -5, max: 5 })),
    (digits, share, oversampling, position) => {
      const frequency = share / oversampling;
      const { weigh, reach, error } = bandLimitedInterpolator(10 ** digits, oversampling);
      const weights = new Float64Array(2 * reach);
      const first = weigh(position, weights);
      const value = weights.reduce(
        (sum, w, i) => sum + w * Math.cos(frequency * (first + i) + 1),
        0,
      );
      expect(Math.abs(value - Math.cos(frequency * position + 1))).toBeLessThanOrEqual(error);
      expect(error).toBeLessThanOrEqual(10 ** digits);
    },
  );
  fc.assert(property, { ...seeded, numRuns: 5000 });
});

function cloud(seed, count, size, depth) {
  const normal = seededNormal(seed);
  const fill = (length, scale, shift = 0) =>
    Float64Array.from({ length }, () => shift + scale * Math.tanh(normal()));
  return {
    x: fill(count, size, size / 3),
    y: fill(count, size),
    z: fill(count, depth, 5),
    strengths: fill(6 * count, 1),
  };
}

test('the direct sum of one source is its plane wave', () => {
  const [x, y, z] = [1, 2, 3].map((value) => Float64Array.of(value));
  const { values, error } = sumPlaneWaves(
    { x, y, z, strengths: Float64Array.of(1, 0, 0, 2, 0, 0) },
    { kind: 'plane', angle: Math.PI / 2, along: Float64Array.of(0.5), w: Float64Array.of(0.1) },
  );
  const [cos, sin] = [Math.cos(1.3), Math.sin(1.3)];
  [cos, sin, -2 * sin, 2 * cos, 0, 0].forEach((want, i) => expect(values[i]).toBeCloseTo(want, 14));
  expect(error).toBe(0);
});

test('the fast path equals the direct sum within the error it states', { timeout: 120_000 }, () => {
  let fastRuns = 0;
  const property = fc.property(
    fc.record({
      seed: fc.nat(),
      size: real(1, 60),
      depth: fc.oneof(real(0, 20), real(0, 0.5), fc.constant(0)),
      digits: real(-7.5, -2),
      step: real(0.002, 0.12),
      count: fc.integer({ min: 18, max: 30 }),
      plane: fc.boolean(),
    }),
    ({ seed, size, depth, digits, step, count, plane }) => {
      const sources = cloud(seed, 500, size, depth);
      const angles = Float64Array.from(
        { length: count * (count + 1) },
        (_, i) => (i * step) / 20 - 1,
      );
      const w = angles.map(Math.cos);
      const toward = plane
        ? { kind: 'plane', angle: seed, along: angles.map(Math.sin), w }
        : {
            kind: 'grid',
            u: { start: -0.2, step, count },
            v: { start: 0.1, step: step / 2, count: count + 1 },
            w,
          };
      const tolerance = 800 * 10 ** digits;
      const fast = sumPlaneWaves(sources, toward, { tolerance });
      const exact = sumPlaneWaves(sources, toward).values;
      const worst = exact.reduce((most, v, i) => Math.max(most, Math.abs(v - fast.values[i])), 0);
      expect(worst).toBeLessThanOrEqual(fast.error);
      expect(fast.error).toBeLessThanOrEqual(tolerance);
      if (fast.error > 0) fastRuns++;
    },
  );
  fc.assert(property, seeded);
  expect(fastRuns).toBeGreaterThan(25);
});

test('a source that is not finite is named', () => {
  const sources = cloud(1, 5, 1, 1);
  sources.z[3] = NaN;
  const toward = { kind: 'plane', angle: 0, along: Float64Array.of(0), w: Float64Array.of(1) };
  expect(() => sumPlaneWaves(sources, toward)).toThrow(/source 3/);
});
