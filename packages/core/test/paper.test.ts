import { integrate2d, minimize } from '@reflector/numerics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  analyze,
  closedFormLossDb,
  closedFormRms,
  effectiveArea,
  obliquityFactor,
  optimalFeedHeight,
  pedestalTaper,
  quickModels,
  ReflectorError,
  ruzeLossDb,
  umbrellaHeight,
  uniformBestFit,
  wavelength,
  weightedRms,
} from '../src/index.js';
import { real } from './designs.js';

const dish = { diameter: 1, ribFocalLength: 0.5, gores: 30, frequency: 35.75e9 };
const uniform = () => 1;

function searchedFit(shape, taper) {
  const rms = (focalLength) => weightedRms(shape, focalLength, taper).value;
  const lowest = shape.ribFocalLength * Math.cos(Math.PI / shape.gores) ** 2;
  return minimize(rms, lowest, shape.ribFocalLength);
}

test('0.010758 and 7.73 follow from the integrals of equation 2', () => {
  const many = { ...dish, gores: 1000 };
  const { value: rms } = searchedFit(many, uniform);
  expect(rms / ((1 / 0.5) * (Math.PI / 1000) ** 2)).toBeCloseTo(0.010758, 6);
  const scale = (obliquityFactor(many) / wavelength(many.frequency) / 0.5) ** 2 / 1000 ** 4;
  expect(ruzeLossDb(many, rms) / scale).toBeCloseTo(7.73, 2);
  expect(closedFormRms(many) / rms).toBeCloseTo(1, 4);
});

test('the best fits are the minimum of equation 2, for any number of gores', () => {
  const property = fc.property(fc.integer({ min: 3, max: 80 }), real(0, 25), (gores, edgeDb) => {
    const shape = { ...dish, gores };
    const feed = { kind: 'pedestal', edgeDb, exponent: 2 };
    const pairs = [
      [uniformBestFit(shape), searchedFit(shape, uniform)],
      [
        quickModels({ ...shape, feed }).bestFit,
        searchedFit(shape, pedestalTaper({ ...shape, ...feed })),
      ],
    ];
    for (const [fit, searched] of pairs) {
      expect(fit.rms / searched.value).toBeCloseTo(1, 6);
      expect(fit.focalLength / searched.x).toBeCloseTo(1, 6);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('equation 1 is the ribs’ parabola on a rib, and a chord between two', () => {
  const [step, onRib] = [(2 * Math.PI) / 30, 0.4 ** 2 / 2];
  expect(umbrellaHeight(dish, 0.4, -3 * step)).toBeCloseTo(onRib, 14);
  expect(umbrellaHeight(dish, 0.4 * Math.cos(step / 2), 7.5 * step)).toBeCloseTo(onRib, 14);
});

test('equations 3 and 4: the edge taper, and the area of half a gore', () => {
  const taper = pedestalTaper({ diameter: 1, edgeDb: -20, exponent: 1 });
  expect([0, 0.25, 0.5, 0.6].map((rho) => taper(rho).toFixed(3))).toEqual([
    '1.000',
    '0.775',
    '0.100',
    '0.100',
  ]);
  expect(effectiveArea(dish, uniform).value).toBeCloseTo(Math.sin((2 * Math.PI) / 30) / 16, 14);
});

test('ζ² is the mean of cos²(θ/2) over the aperture', () => {
  const mean = integrate2d(
    (x, y) => 1 / (1 + x * x + y * y),
    0,
    0.5,
    (x) => [0, Math.sqrt(0.25 - x * x)],
  );
  expect(obliquityFactor(dish) ** 2).toBeCloseTo(mean.value / (Math.PI / 16), 8);
});

test('loss scales as (√D/N)⁴, so twice the diameter needs √2 times the gores', () => {
  const doubled = { ...dish, diameter: 2, ribFocalLength: 1 };
  expect(closedFormLossDb(doubled) / closedFormLossDb(dish)).toBeCloseTo(4, 12);
  expect(closedFormLossDb({ ...dish, gores: 60 }) / closedFormLossDb(dish)).toBeCloseTo(1 / 16, 12);
  // 41/29 is √2 to 0.03 %. Physical optics follows the law too, to the polygon's small term.
  const feed = { kind: 'pedestal', edgeDb: 0 };
  const [small, large] = [
    { ...dish, gores: 29 },
    { ...doubled, gores: 41 },
  ].map((d) => analyze({ ...d, feed }));
  expect(large.closedForm.lossDb / small.closedForm.lossDb).toBeCloseTo(1, 2);
  expect(large.physicalOptics.lossDb / small.physicalOptics.lossDb).toBeCloseTo(1, 1);
});

test('F_opt gives within 0.05 dB of the best gain, from 15 gores on and under 2 dB of loss', () => {
  const results = [0.5, 1, 2]
    .flatMap((diameter) =>
      [0, 10].map((edgeDb) => ({ diameter, feed: { kind: 'pedestal', edgeDb } })),
    )
    .flatMap((d) => Array.from({ length: 46 }, (_, i) => ({ ...d, gores: 15 + i })))
    .map((d) => analyze({ ...d, fOverD: 0.5, frequency: 35.75e9 }))
    .filter(({ physicalOptics }) => physicalOptics.lossDb < 2);
  expect(results.length).toBeGreaterThan(200);
  for (const { physicalOptics, bestFeed } of results) {
    expect(physicalOptics.lossDb - bestFeed.lossDb).toBeLessThan(0.05);
    expect(physicalOptics.lossDb - bestFeed.lossDb).toBeGreaterThan(-0.001);
  }
});

test.each([{ gores: 2.5 }, { gores: NaN }, { ribFocalLength: -1 }])(
  'an equation refuses %j',
  (bad) => {
    expect(() => optimalFeedHeight({ ...dish, ...bad })).toThrow(ReflectorError);
    expect(() => closedFormLossDb({ ...dish, ...bad })).toThrow(Object.keys(bad)[0]);
  },
);
