import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findRoot, minimize, minimizeGlobally } from '../index.js';

const { abs, cos, exp, PI } = Math;
const inside = fc.double({ min: -4.9, max: 4.9, noNaN: true });

function counted(f) {
  const wrapped = (x) => (wrapped.calls++, f(x));
  wrapped.calls = 0;
  return wrapped;
}

describe('minimize', () => {
  test('finds a smooth minimum in far fewer steps than golden sections', () => {
    const f = counted(cos);
    const { x, converged } = minimize(f, 2, 5, { tolerance: 1e-7 });
    expect(abs(x - PI)).toBeLessThan(1e-7);
    expect(converged).toBe(true);
    expect(f.calls).toBeLessThan(15);
  });

  test('finds a corner anywhere', () => {
    const found = (at) => abs(minimize((x) => abs(x - at), -5, 5).x - at) <= 1.01e-7;
    fc.assert(fc.property(inside, found), { seed: 1 });
  });

  test('says when it ran out, and refuses bad input', () => {
    expect(minimize(cos, 2, 5, { maxEvaluations: 3 }).converged).toBe(false);
    expect(() => minimize(cos, 5, 2)).toThrow('[5, 2]');
    expect(() => minimize(() => NaN, 0, 1)).toThrow(/NaN at x = 0\.38/);
  });
});

describe('minimizeGlobally', () => {
  test('finds the deepest of many nearly equal dips', () => {
    const property = fc.property(inside, (at) => {
      const f = (x) => 1e-3 * (x - at) ** 2 - cos(9 * (x - at));
      expect(minimizeGlobally(f, -5, 5, { step: 0.15 }).x).toBeCloseTo(at, 6);
    });
    fc.assert(property, { seed: 1 });
  });

  test('returns an end when that is lowest', () => {
    expect(minimizeGlobally(exp, -1, 1, { step: 0.3 }).x).toBe(-1);
  });

  test.each([0, -1, NaN, 1e-12])('refuses the step %d', (step) => {
    expect(() => minimizeGlobally(exp, 0, 1, { step })).toThrow(/step/);
  });
});

describe('findRoot', () => {
  test('finds √2 in far fewer steps than bisection', () => {
    const f = counted((x) => x * x - 2);
    expect(findRoot(f, 0, 2).x).toBeCloseTo(Math.SQRT2, 11);
    expect(f.calls).toBeLessThan(13);
  });

  test('finds flat roots and jumps anywhere', () => {
    const property = fc.property(inside, (at) => {
      for (const f of [(x) => (x - at) ** 3, (x) => (x < at ? -1 : 1)]) {
        const { x, converged } = findRoot(f, -5, 5);
        expect(converged).toBe(true);
        expect(abs(x - at)).toBeLessThan(1.1e-11);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test('accepts a root at an end', () => {
    expect(findRoot((x) => x, 0, 1).x).toBe(0);
  });

  test('says when it ran out, and shows a bad bracket', () => {
    expect(findRoot(cos, 0, 3, { maxEvaluations: 3 }).converged).toBe(false);
    expect(() => findRoot((x) => x, 1, 2)).toThrow('f(1) = 1 and f(2) = 2');
  });
});
