import { expect, test } from 'vitest';
import { quantile, seededNormal } from '../index.js';

const draw = (seed, count) => Float64Array.from({ length: count }, seededNormal(seed));

test('a seed repeats its stream, and the next seed does not', () => {
  expect(draw(7, 5)).toEqual(draw(7, 5));
  expect(draw(7, 5)).not.toEqual(draw(8, 5));
  expect(() => seededNormal(1.5)).toThrow(/whole seed/);
});

test('the stream is normal and uncorrelated, within four standard errors', () => {
  const count = 200_000;
  const values = draw(0, count);
  const mean = (f) => values.reduce((sum, x, i) => sum + f(x, i), 0) / count;
  const allowed = 4 / Math.sqrt(count);
  expect(Math.abs(mean((x) => x))).toBeLessThan(allowed);
  expect(Math.abs(mean((x) => x * x) - 1)).toBeLessThan(Math.SQRT2 * allowed);
  expect(Math.abs(mean((x, i) => x * values.at(i - 1)))).toBeLessThan(allowed);
  expect(Math.abs(mean((x) => +(x < 1.644854)) - 0.95)).toBeLessThan(0.218 * allowed);
});

test('quantiles interpolate between neighbors', () => {
  expect([0, 0.25, 0.5, 1].map((p) => quantile([1, 3, 9], p))).toEqual([1, 2, 3, 9]);
  expect(() => quantile([], 0.5)).toThrow(/expected data/);
});
