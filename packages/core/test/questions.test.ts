import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  analyze,
  closedFormLossDb,
  physicalOptics,
  size,
  sweep,
  varyDesign,
} from '../src/index.js';
import { CUBESAT, feeds, real } from './designs.js';

const MESH = { openingsPerInch: 40, wireDiameter: '30 µm' };
const models = fc.constantFrom('closed-form', 'best-fit', 'refined', 'po');
const KEYS = {
  'closed-form': 'closedForm',
  'best-fit': 'bestFit',
  refined: 'refined',
  po: 'physicalOptics',
};
const lossOf = (model, design, values) => analyze(varyDesign(design, values))[KEYS[model]].lossDb;
const failing = (path, code) => expect.objectContaining({ path, code });

describe('size', () => {
  test('the fewest gores meet the budget, and one fewer does not', () => {
    const property = fc.property(
      models,
      feeds,
      real(0.3, 12),
      real(0.05, 2),
      (model, feed, diameter, maxLossDb) => {
        const design = { diameter, fOverD: 0.45, frequency: 30e9, feed };
        const { gores, lossDb } = size(design, { model, maxLossDb });
        expect(lossDb).toBe(lossOf(model, design, { gores }));
        expect(lossDb).toBeLessThanOrEqual(maxLossDb);
        expect(lossOf(model, design, { gores: gores - 1 })).toBeGreaterThan(maxLossDb);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 16 });
  });

  test('the largest diameter and the highest frequency use up the budget', () => {
    const asked = fc.constantFrom('diameter', 'frequency');
    const property = fc.property(models, asked, real(0.1, 3), (model, name, maxLossDb) => {
      const answer = size({ ...CUBESAT, [name]: undefined }, { for: name, model, maxLossDb });
      expect(lossOf(model, CUBESAT, { [name]: answer[name] })).toBeCloseTo(maxLossDb, 3);
      expect(answer.ribFocalLength / answer.diameter).toBeCloseTo(0.5, 12);
    });
    fc.assert(property, { seed: 2, numRuns: 12 });
  });

  test('with blockage, which costs small dishes most, it finds the upper end of the window', () => {
    const design = { ...CUBESAT, blockageDiameter: 0.12 };
    const { diameter } = size(design, { for: 'diameter', maxLossDb: 0.6 });
    expect(lossOf('po', design, {})).toBeGreaterThan(0.6);
    expect(lossOf('po', design, { diameter: 0.99 * diameter })).toBeLessThan(0.6);
    expect(lossOf('po', design, { diameter: 1.01 * diameter })).toBeGreaterThan(0.6);
  });

  test('a gain takes the smallest dish that gives it', () => {
    const ideal = { ...CUBESAT, gores: 'solid', feed: { kind: 'pedestal', edgeDb: 0 } };
    const { diameter } = size(ideal, { for: 'diameter', minGainDbi: '40 dBi' });
    expect(diameter).toBeCloseTo((100 * 299792458) / 35.75e9 / Math.PI, 5);
  });

  test.each([
    ['closed-form', (result) => result.closedForm.focalLength, 9],
    ['best-fit', (result) => result.bestFit.focalLength, 7],
    ['po', (result) => result.bestFeed.z, 4],
  ])('the rib focal length puts the feed of %s where it is wanted', (model, heightOf, digits) => {
    const design = { diameter: 0.5, gores: 14, frequency: 35.75e9 };
    const { ribFocalLength } = size(design, { model, feedHeight: '220 mm' });
    expect(heightOf(analyze({ ...design, ribFocalLength }))).toBeCloseTo(0.22, digits);
  });

  test.each([
    [{ mesh: MESH }, { maxLossDb: 0.3 }, /In the way: mesh \(0\.33 dB\)/],
    [
      { mesh: MESH, blockageDiameter: 0.1 },
      { maxLossDb: 0.5 },
      /In the way: blockage .*, then mesh/,
    ],
    [{}, { minGainDbi: 45 }, /In the way: taper/],
    [{}, { minGainDbi: 50 }, /aperture stands in the way/],
    [{}, { for: 'diameter', minGainDbi: 70 }, /In the way: gores/],
    [{}, { feedHeight: 0.01 }, /F\/D/],
  ])('%j cannot meet %j, and says why', (change, request, reason) => {
    const ask = () => size({ ...CUBESAT, ...change }, request);
    expect(ask).toThrow(reason);
    expect(ask).toThrow(expect.objectContaining({ code: 'unreachable' }));
  });

  test('an answer at the end of the range says so', () => {
    const { warnings } = size({ ...CUBESAT, gores: 'solid' }, { for: 'diameter', maxLossDb: 1 });
    expect(warnings.map(({ code }) => code)).toContain('at-limit');
  });

  test.each([
    [{}, 'maxLossDb'],
    [{ maxLossDb: -1 }, 'maxLossDb'],
    [{ maxLossDb: 1, minGainDbi: 40 }, 'maxLossDb'],
    [{ minGainDbi: 40, model: 'refined' }, 'model'],
    [{ maxLossDb: 1, model: 'exact' }, 'model'],
    [{ for: 'ribFocalLength' }, 'feedHeight'],
  ])('%j is bad input', (request, path) => {
    expect(() => size(CUBESAT, request)).toThrow(failing(path, 'invalid-input'));
  });
});

describe('sweep', () => {
  test('has a row for each combination, the last quantity fastest, and keeps F/D', () => {
    const design = { diameter: 0.5, ribFocalLength: 0.2, frequency: 35.75e9 };
    const { rows, quantities } = sweep(design, {
      over: { diameter: ['50 cm', 1], gores: [20, 40] },
    });
    expect(quantities).toEqual(['diameter', 'gores']);
    expect(rows.map((row) => [row.diameter, row.gores]).join(' ')).toBe('0.5,20 0.5,40 1,20 1,40');
    const last = { ...design, diameter: 1, ribFocalLength: 0.4, gores: 40 };
    expect(rows[3].closedFormLossDb).toBe(closedFormLossDb(last));
    expect(rows[3].poLossDb).toBe(physicalOptics(last).lossDb);
  });

  test.each([
    ['taperDb', 14, { feed: { kind: 'pedestal', edgeDb: 14 } }],
    ['q', 3, { feed: { kind: 'cosine', q: 3 } }],
    ['feedHeight', '245 mm', { feedPosition: [0, 0, 0.245] }],
    ['pillow', '1 mm', { surface: { pillow: 0.001 } }],
    ['meshLossDb', 0.2, { mesh: { lossDb: 0.2 } }],
    ['ribFocalLength', 0.3, { fOverD: 0.6 }],
  ])('sets %s', (name, value, change) => {
    const [row] = sweep(CUBESAT, { over: { [name]: [value] }, models: ['po'] }).rows;
    expect(row.directivityDbi).toBe(physicalOptics({ ...CUBESAT, ...change }).directivityDbi);
  });

  test('keeps the other rows when one is too much for physical optics', () => {
    const { rows, warnings } = sweep({ ...CUBESAT, diameter: 100 }, { over: { gores: [3, 500] } });
    expect(rows.map((row) => 'poLossDb' in row)).toEqual([false, true]);
    expect(warnings.map(({ code }) => code)).toContain('po-skipped');
  });

  test.each([
    [{ gores: [30, 2] }, 'gores', 'invalid-input'],
    [{ ribs: [30] }, 'over.ribs', 'invalid-input'],
    [{ gores: Array(400).fill(30), taperDb: Array(400).fill(1) }, 'over', 'over-limit'],
  ])('refuses before any work, case %#', (over, path, code) => {
    const onProgress = () => expect.unreachable();
    expect(() => sweep(CUBESAT, { over }, { onProgress })).toThrow(failing(path, code));
  });
});
