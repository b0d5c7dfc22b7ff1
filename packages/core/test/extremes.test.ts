import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze, ReflectorError } from '../src/index.js';
import { RUNS } from './designs.js';
import { extremeDesigns } from './extreme-designs.js';

const numbersIn = (value) =>
  typeof value === 'object'
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];

test(
  'any valid design ends in finite numbers or a clear refusal',
  { timeout: 600_000 * RUNS },
  () => {
    const tally = { answered: 0, notConverged: 0, tooMuchWork: 0, noBeam: 0, slowestMs: 0 };
    for (const design of fc.sample(extremeDesigns, { seed: 1, numRuns: 100 * RUNS })) {
      const start = performance.now();
      let result;
      let refusal;
      try {
        result = analyze(design);
      } catch (error) {
        expect(error, JSON.stringify(design)).toBeInstanceOf(ReflectorError);
        expect(error.code, JSON.stringify(design)).toBe('over-limit');
        refusal = error.message.includes('nothing is left') ? 'noBeam' : 'tooMuchWork';
      }
      tally.slowestMs = Math.max(tally.slowestMs, Math.round(performance.now() - start));
      tally[result ? (result.physicalOptics.converged ? 'answered' : 'notConverged') : refusal]++;
      if (!result) continue;
      expect(numbersIn(result).every(Number.isFinite), JSON.stringify(design)).toBe(true);
      expect(JSON.stringify(result.warnings)).not.toMatch(/NaN|Infinity/);
      if (!result.physicalOptics.converged) {
        expect(result.warnings.map(({ code }) => code)).toContain('not-converged');
      }
    }
    if (RUNS > 1) console.log(tally);
    expect(tally.answered).toBeGreaterThan(0.8 * (100 * RUNS - tally.noBeam));
  },
);
