import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  allowableRibError,
  farField,
  parseDesign,
  physicalOptics,
  tolerance,
  type DesignInput,
} from '../src/index.js';
import { movedField } from '../src/studies/tolerance/moved-field.js';
import { nominalOf, type Draw } from '../src/studies/tolerance/study.js';
import { drawBuilds, runTrials } from '../src/studies/tolerance/trials.js';

const quiet = () => undefined;
const SLOW = 300_000;

const SINGLE = {
  diameter: 0.6,
  fOverD: 0.45,
  gores: 10,
  frequency: 8e9,
  feed: { kind: 'gaussian', taperDb: 11 },
} as const;
const STRUTS = { count: 3, diameter: 0.008, footRadius: 0.28 };
const DUAL = { ...SINGLE, subreflector: { diameter: 0.13, fociDistance: 0.15, eccentricity: 2.2 } };
const PRESET = JSON.parse(
  readFileSync(new URL('../examples/cubesat-cassegrain.json', import.meta.url), 'utf8'),
);

/** The first builds of a study, each also as a design of its own. */
function firstBuilds(input: DesignInput, draw: Draw, count: number) {
  const design = parseDesign(input);
  const nominal = nominalOf(design, quiet);
  const builds = runTrials(nominal, draw, quiet, movedField(nominal, draw, 1, quiet));
  const next = drawBuilds(nominal, draw.seed, true);
  const { ribError, lateralError = 0, axialError = 0 } = draw;
  return Array.from({ length: count }, (_, i) => {
    const { ribs, move } = next();
    const shift = [lateralError * move[0], lateralError * move[1], axialError * move[2]];
    const own = parseDesign({
      ...design,
      surface: ribError
        ? { ...design.surface, ribTipErrors: Array.from(ribs, (error) => ribError * error) }
        : undefined,
      ...(design.subreflector
        ? { subreflector: { ...design.subreflector, shift } }
        : { feedPosition: nominal.antenna.position.map((part, axis) => part + shift[axis]) }),
    });
    return { design: own, lossDb: builds.lossDb[i], pointingDeg: builds.pointingDeg[i] };
  });
}

function expectOwnSolutions(
  design: DesignInput,
  errors: Partial<Draw>,
  count: number,
  withinDb: number,
) {
  for (const build of firstBuilds(
    design,
    { ribError: 0, trials: 500, seed: 3, ...errors },
    count,
  )) {
    expect(Math.abs(build.lossDb - physicalOptics(build.design).lossDb)).toBeLessThan(withinDb);
  }
}

const RIBS = { ribError: 0.002 };
const MOVES = { axialError: 0.003, lateralError: 0.002 };

test.for<[string, DesignInput, Partial<Draw>, number]>([
  ['ribs, with struts', { ...SINGLE, struts: STRUTS }, RIBS, 0.002],
  [
    'ribs, with edges and the near field',
    {
      ...SINGLE,
      edgeDiffraction: true,
      polarization: 'rhcp',
      feed: { ...SINGLE.feed, nearField: true },
    },
    RIBS,
    0.002,
  ],
  ['ribs, with a subreflector', DUAL, RIBS, 0.002],
  ['the feed of an offset dish', { ...SINGLE, gores: 'solid', offset: 0.4 }, MOVES, 0.003],
  [
    'the feed and ribs',
    { ...SINGLE, struts: STRUTS, blockageDiameter: 0.06 },
    { ...RIBS, ...MOVES },
    0.01,
  ],
  ['the subreflector along the axis', DUAL, { axialError: 0.002 }, 0.003],
])(
  'each build is the solution of its own design: %s',
  { timeout: SLOW },
  ([, design, errors, withinDb]) => {
    expectOwnSolutions(design, errors, 3, withinDb);
  },
);

test.runIf(process.env.REFLECTOR_LONG)(
  'so is each of the Cassegrain preset, with every error',
  { timeout: SLOW },
  () => {
    expectOwnSolutions(
      PRESET,
      { ribError: 0.0003, axialError: 0.0003, lateralError: 0.0003 },
      6,
      0.01,
    );
  },
);

test("a feed's defocus costs what the variance of its phase says", () => {
  // On a uniform, shallow aperture the phase k d (1 − cos θ) is spread evenly.
  const dish = { diameter: 1, fOverD: 2, gores: 'solid', frequency: 30e9 } as const;
  const study = tolerance(
    { ...dish, feed: { kind: 'cosine', q: 0 } },
    { axialError: 0.015, trials: 200_000 },
  );
  const rimPhase =
    ((2 * Math.PI * 30e9) / 299_792_458) * 0.015 * (1 - Math.cos(2 * Math.atan(1 / 8)));
  const expectedDb = (10 * Math.LOG10E * rimPhase ** 2) / 12;
  expect(Math.abs(study.meanLossDb / expectedDb - 1)).toBeLessThan(0.04);
});

test("the pointing error of a build with a moved feed is where its pattern's peak lies", () => {
  for (const { design, pointingDeg } of firstBuilds(
    SINGLE,
    { ribError: 0.001, lateralError: 0.002, trials: 3, seed: 5 },
    3,
  )) {
    const { peak } = farField(design, { kind: 'map', halfAngleDeg: 3, count: 11 }).figures;
    expect(Math.abs((peak?.thetaDeg ?? NaN) / pointingDeg - 1)).toBeLessThan(0.03);
  }
});

test.runIf(process.env.REFLECTOR_LONG)(
  'moves leave less of a budget for the ribs',
  { timeout: SLOW },
  () => {
    const request = { maxLossDb: 1.6, trials: 300 };
    const moved = allowableRibError(SINGLE, { ...request, ...MOVES });
    expect(moved.ribError).toBeLessThan(allowableRibError(SINGLE, request).ribError);
    expect(
      tolerance(SINGLE, { ...request, ...MOVES, ribError: moved.ribError }).p95LossDb,
    ).toBeCloseTo(1.6, 1);
    expect(() => allowableRibError(SINGLE, { ...request, lateralError: 0.01 })).toThrow(
      /perfect ribs/,
    );
  },
);

test('a search with a million trials is refused before it begins', () => {
  const shares: number[] = [];
  const dish = { diameter: 0.5, fOverD: 0.5, gores: 30, frequency: 35.75e9 };
  const search = () =>
    allowableRibError(
      dish,
      { maxLossDb: 0.5, trials: 1e6 },
      { onProgress: (share) => shares.push(share) },
    );
  expect(search).toThrow(expect.objectContaining({ code: 'over-limit', path: 'trials' }));
  expect(Math.max(0, ...shares)).toBeLessThanOrEqual(0.05);
});
