import { describe, expect, it } from 'vitest';
import { leastSquares, linearLeastSquares, unitCovariance } from './index.js';

const advance = (state, step) => state.map((value, i) => value + step[i]);

const rosenbrock = {
  size: 2,
  advance,
  residuals([x, y], add) {
    add(10 * (y - x * x), [-20 * x, 10]);
    add(1 - x, [-1], [0]);
  },
};

describe('leastSquares', () => {
  it("follows Rosenbrock's valley to (1, 1)", () => {
    const { state, converged } = leastSquares(rosenbrock, [-1.2, 1]);
    expect(converged).toBe(true);
    state.forEach((value) => expect(value).toBeCloseTo(1, 9));
  });

  it('says when it ran out of evaluations', () => {
    const result = leastSquares(rosenbrock, [-1.2, 1], { maxEvaluations: 2 });
    expect(result).toMatchObject({ converged: false, evaluations: 2 });
    expect(result.cost).toBeLessThanOrEqual(24.2);
  });

  it('backs away from where the residuals are not defined, to the geometric mean', () => {
    const residuals = ([x], add) => [2, 8].forEach((y) => add(Math.log(x / y), [1 / x]));
    const { state, cost, converged } = leastSquares({ size: 1, advance, residuals }, [1000]);
    expect(converged).toBe(true);
    expect(state[0]).toBeCloseTo(4, 5);
    expect(cost).toBeCloseTo(2 * Math.LN2 ** 2, 10);
  });

  it('leaves alone a parameter that nothing depends on', () => {
    expect(leastSquares({ ...rosenbrock, size: 3 }, [0, 0, 7]).state[2]).toBe(7);
  });

  it('refuses a start that is not finite', () => {
    expect(() => leastSquares(rosenbrock, [NaN, 0])).toThrow(RangeError);
  });
});

describe('a straight line through (0, 1), (1, 2) and (2, 6)', () => {
  const rows = (add) => [1, 2, 6].forEach((y, x) => add(y, [x, 1], [1, 0]));

  it('is 0.5 + 2.5x', () => {
    const [intercept, slope] = linearLeastSquares(2, rows);
    expect(intercept).toBeCloseTo(0.5, 11);
    expect(slope).toBeCloseTo(2.5, 11);
  });

  it('has the textbook covariance', () => {
    const found = unitCovariance(2, rows).flatMap((row) => [...row]);
    [5 / 6, -0.5, -0.5, 0.5].forEach((value, i) => expect(found[i]).toBeCloseTo(value, 11));
  });

  it('has a vast variance once a column is given twice', () => {
    const twice = (add) => [1, 2, 6].forEach((y, x) => add(y, [x, x]));
    expect(unitCovariance(2, twice)[0][0]).toBeGreaterThan(1e10);
  });
});
