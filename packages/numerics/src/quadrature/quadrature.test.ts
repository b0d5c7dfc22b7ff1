import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gaussLegendre, integrate, integrate2d } from '../index.js';

const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;

function byRule(order, f) {
  const { nodes, weights } = gaussLegendre(order);
  return nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);
}

describe('gaussLegendre', () => {
  test('three points lie at 0 and ±√(3/5)', () => {
    const { nodes, weights } = gaussLegendre(3);
    [-sqrt(0.6), 0, sqrt(0.6)].forEach((x, i) => expect(nodes[i]).toBeCloseTo(x, 15));
    [5 / 9, 8 / 9, 5 / 9].forEach((w, i) => expect(weights[i]).toBeCloseTo(w, 14));
  });

  test('is exact for the highest even power', () => {
    for (let order = 1; order <= 150; order++) {
      expect(byRule(order, (x) => x ** (2 * order - 2))).toBeCloseTo(2 / (2 * order - 1), 13);
    }
  });

  test.each([1001, 100_000])('order %i integrates a cosine of that frequency', (order) => {
    expect(byRule(order, (x) => cos(order * x))).toBeCloseTo((2 * sin(order)) / order, 11);
  });

  test.each([0, -1, 2.5, NaN])('refuses order %d', (order) => {
    expect(() => gaussLegendre(order)).toThrow(/whole order/);
  });
});

describe('integrate', () => {
  const hard = [
    ['1/√x', (x) => 1 / sqrt(x), 2],
    ['x^−0.9', (x) => x ** -0.9, 10],
    ['ln x', log, -1],
    ['a peak', (x) => 1 / (1e-6 + (x - 0.3) ** 2), 1000 * (atan(700) + atan(300))],
    ['an oscillation', (x) => cos(200 * x), sin(200) / 200],
    ['a corner', (x) => abs(x - 1 / 3), 5 / 18],
    ['x^22', (x) => x ** 22, 1 / 23],
  ];
  test.each(hard)('the error estimate bounds the true error for %s', (_, f, exact) => {
    for (const tolerance of [1e-3, 1e-6, 1e-10]) {
      const { value, error, converged } = integrate(f, 0, 1, { tolerance });
      expect(converged).toBe(true);
      expect(abs(value - exact)).toBeLessThanOrEqual(error);
      expect(error).toBeLessThanOrEqual(tolerance * abs(value));
    }
  });

  test('is right for any exponential, in either direction', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const property = fc.property(number(0.1, 9), number(-3, -1), number(0, 3), (rate, a, b) => {
      const exact = (exp(rate * b) - exp(rate * a)) / rate;
      expect(integrate((x) => exp(rate * x), a, b).value / exact).toBeCloseTo(1, 10);
      expect(integrate((x) => exp(rate * x), b, a).value / exact).toBeCloseTo(-1, 10);
    });
    fc.assert(property, { seed: 1 });
  });

  test('stops at the evaluation limit and says so', () => {
    const result = integrate((x) => sin(1 / x), 0, 1, { maxEvaluations: 300 });
    expect(result.converged).toBe(false);
    expect(result.evaluations).toBeLessThanOrEqual(300);
  });

  test('a divergent integral does not converge', () => {
    expect(integrate((x) => 1 / x, 0, 1).converged).toBe(false);
  });

  test('a zero integral converges to an absolute tolerance', () => {
    expect(integrate(sin, -PI, PI, { absoluteTolerance: 1e-12 }).converged).toBe(true);
  });

  test('says where the integrand or a limit is not finite', () => {
    expect(() => integrate((x) => 1 / x, -1, 1)).toThrow('Infinity at x = 0');
    expect(() => integrate(sin, 0, Infinity)).toThrow('[0, Infinity]');
  });
});

describe('integrate2d', () => {
  test.each([
    ['xy on a triangle', (x, y) => x * y, (x) => [0, x], 1 / 8],
    ['a quarter disk', () => 1, (x) => [0, sqrt(1 - x * x)], PI / 4],
    ['1/√y on a triangle', (_, y) => 1 / sqrt(y), (x) => [0, x], 4 / 3],
  ])('%s', (_, f, limits, exact) => {
    const { value, error, converged } = integrate2d(f, 0, 1, limits, { tolerance: 1e-7 });
    expect(converged).toBe(true);
    expect(abs(value - exact)).toBeLessThanOrEqual(error);
  });

  test('reports inner integrals that did not converge, within the limit', () => {
    const options = { maxEvaluations: 10_000 };
    const result = integrate2d(
      (_, y) => sin(1 / y),
      0,
      1,
      () => [0, 1],
      options,
    );
    expect(result.converged).toBe(false);
    expect(result.evaluations).toBeLessThanOrEqual(10_000);
  });

  test('names both coordinates of a bad value', () => {
    expect(() =>
      integrate2d(
        () => NaN,
        0,
        2,
        () => [0, 4],
      ),
    ).toThrow('NaN at (1, 2)');
  });
});
