import { seededNormal } from '@reflector/numerics';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  allowableRibError,
  farField,
  parseDesign,
  physicalOptics,
  tolerance,
} from '../src/index.js';
import { nominalOf } from '../src/studies/tolerance/study.js';
import { runTrials } from '../src/studies/tolerance/trials.js';
import { builtDesigns, CUBESAT, real, RUNS } from './designs.js';

const quiet = () => undefined;

/** The first builds of a study, and each as a design of its own. */
function firstBuilds(design, draw, count) {
  const builds = runTrials(nominalOf(parseDesign(design), quiet), draw, quiet);
  const normal = seededNormal(draw.seed);
  const designs = Array.from({ length: count }, () => {
    const nominal = design.surface?.ribTipErrors ?? Array(design.gores).fill(0);
    const ribTipErrors = nominal.map((error) => error + draw.ribError * normal());
    return { ...design, surface: { ...design.surface, ribTipErrors } };
  });
  return { builds, designs };
}

test('agrees with the reference study', () => {
  const cases = JSON.parse(
    readFileSync(new URL('reference/as-built.json', import.meta.url), 'utf8'),
  );
  const { design, expect: expected } = cases.find(({ run }) => run[0] === 'tolerance');
  const study = tolerance(design, { ribError: '0.5 mm', trials: 4000, seed: 1 });
  for (const [key, [value, within]] of Object.entries(expected)) {
    expect(Math.abs(study[key] - value)).toBeLessThan(within);
  }
  expect(study).toMatchObject({ converged: true, warnings: [] });
  expect(study.histogram.counts.reduce((sum, count) => sum + count)).toBe(4000);
});

test('each trial is the solution of its own design, tabulated or not', () => {
  const umbrellas = builtDesigns
    .filter(({ gores }) => gores !== 'solid')
    .map((d) => ({ ...d, feedPosition: undefined }));
  const property = fc.property(
    umbrellas,
    real(0, 0.005),
    fc.constantFrom(6, 1500),
    (design, ribError, trials) => {
      const { builds, designs } = firstBuilds(design, { ribError, trials, seed: 9 }, 6);
      designs.forEach((built, i) => {
        expect(Math.abs(builds.lossDb[i] - physicalOptics(built).lossDb)).toBeLessThan(0.002);
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 8 * RUNS });
});

test("the pointing error is where the pattern's peak lies", () => {
  const { builds, designs } = firstBuilds(CUBESAT, { ribError: 0.0002, trials: 4, seed: 2 }, 4);
  designs.forEach((design, i) => {
    const { peak } = farField(design, { kind: 'map', halfAngleDeg: 1, count: 3 }).figures;
    expect(Math.abs(builds.pointingDeg[i] - peak.thetaDeg)).toBeLessThan(0.001);
  });
});

test.runIf(process.env.REFLECTOR_LONG)(
  'a seed repeats, and other seeds scatter by the stated sampling error',
  () => {
    const design = { ...CUBESAT, gores: 12, frequency: 10e9 };
    const study = (seed) =>
      tolerance(design, { ribError: 0.001, trials: 600, seed, maxLossDb: 0.6 });
    expect(study(5)).toEqual(study(5));
    const studies = Array.from({ length: 40 }, (_, seed) => study(seed));
    const mean = (f) => studies.reduce((sum, s) => sum + f(s), 0) / studies.length;
    const pairs = [
      ...['mean', 'median', 'p95'].map((key) => [
        (s) => s[`${key}LossDb`],
        (s) => s.samplingErrorDb[key],
      ]),
      [(s) => s.withinBudget.share, (s) => s.withinBudget.samplingError],
    ];
    for (const [value, error] of pairs) {
      const scatter = Math.sqrt(mean((s) => (value(s) - mean(value)) ** 2));
      // Forty samples know their own scatter to 11 %.
      expect(Math.abs(scatter / mean(error) - 1)).toBeLessThan(0.35);
    }
  },
);

test('without errors every build is the nominal one', () => {
  const study = tolerance(CUBESAT, { ribError: 0 });
  expect(study.p99LossDb).toBeCloseTo(physicalOptics(CUBESAT).lossDb, 3);
  expect(study.pointing.rmsDeg).toBe(0);
});

test.runIf(process.env.REFLECTOR_LONG)(
  'at the allowable rib error 95 % of builds meet the budget, and no more',
  () => {
    const { ribError, withinBudget, ribErrorSamplingError } = allowableRibError(CUBESAT, {
      maxLossDb: 0.6,
    });
    expect(withinBudget.share).toBeGreaterThanOrEqual(0.95);
    expect(
      tolerance(CUBESAT, { ribError: 1.002 * ribError, maxLossDb: 0.6 }).withinBudget.share,
    ).toBeLessThan(0.95);
    expect(ribErrorSamplingError / ribError).toBeLessThan(0.02);
    expect(() => allowableRibError(CUBESAT, { maxLossDb: 0.05 })).toThrow(
      /even without random errors the loss is 0\.099/,
    );
  },
);

test.each([
  [{}, { ribError: -1 }, 'ribError'],
  [{}, { ribError: 0.5 }, 'Did you mean "0.5 mm"'],
  [{}, { ribError: 0.001, trials: 1e7 }, 'trials'],
  [{}, { ribError: 0.001, seed: 1.5 }, 'seed'],
  [{ gores: 'solid' }, { ribError: 0.001 }, 'no ribs'],
  [{ gores: 1000 }, { ribError: 0.02, trials: 1e6 }, 'fewer trials'],
])('%j with %j is refused', (change, request, message) => {
  expect(() => tolerance({ ...CUBESAT, ...change }, request)).toThrow(message);
});

test('a signal stops it', () => {
  const stop = new AbortController();
  const work = { signal: stop.signal, onProgress: (share) => share > 0.6 && stop.abort() };
  expect(() => tolerance(CUBESAT, { ribError: 0.0005 }, work)).toThrow(/canceled/);
});
