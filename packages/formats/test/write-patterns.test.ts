import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCut, writeGrd, writeJson, writePatternCsv } from '../src/index.js';
import { readPattern } from '../src/patterns/read-pattern.js';

const complex = (re, im) => ({ re: Float64Array.from(re), im: Float64Array.from(im) });
const part = fc.array(fc.double({ min: -1e4, max: 1e4, noNaN: true }), {
  minLength: 6,
  maxLength: 6,
});
const fields = fc
  .tuple(part, part, part, part)
  .map(([a, b, c, d]) => ({ co: complex(a, b), cross: complex(c, d) }));
const polarization = fc.constantFrom('x', 'y', 'rhcp', 'lhcp');
const thetaDeg = Float64Array.of(-0.2, -0.1, 0, 0.1, 0.2, 0.3);
const axes = { u: Float64Array.of(-0.5, 0, 0.5), v: Float64Array.of(-0.9, 0.9) };

function rowAt({ co, cross }, coPolarization, i) {
  const pair = ['x', 'rhcp'].includes(coPolarization) ? [co, cross] : [cross, co];
  return pair.flatMap(({ re, im }) => [re[i], im[i]]);
}

function expectTenDigits({ bases, samples }, coPolarization, due) {
  expect(bases).toEqual([coPolarization.length === 1 ? 'ludwig-3' : 'circular']);
  expect(samples).toHaveLength(due.length);
  const slack = (i) => 5.1e-10 * Math.abs(due[i]) + (i % 6 < 2 ? 1e-15 : 1e-99);
  expect(samples.filter((value, i) => !(Math.abs(value - due[i]) <= slack(i)))).toEqual([]);
}

test('cuts read back equal', () => {
  const property = fc.property(
    fc.array(fields, { minLength: 1, maxLength: 3 }),
    polarization,
    (all, coPolarization) => {
      const cuts = all.map((field, j) => ({ phiDeg: 22.5 * j, ...field }));
      const { format, sets } = readPattern(
        writeCut({ kind: 'cuts', thetaDeg, cuts, coPolarization }),
      );
      expect([format, sets.length]).toEqual(['grasp-cut', 1]);
      const due = cuts.flatMap((cut) =>
        [...thetaDeg].flatMap((theta, i) => [theta, cut.phiDeg, ...rowAt(cut, coPolarization, i)]),
      );
      expectTenDigits(sets[0], coPolarization, due);
    },
  );
  fc.assert(property, { seed: 3 });
});

test('a map reads back equal, with its frequency', () => {
  const property = fc.property(fields, polarization, (field, coPolarization) => {
    const { format, sets } = readPattern(
      writeGrd({ kind: 'map', ...axes, ...field, coPolarization, frequency: 35.75e9 }),
    );
    expect([format, sets[0].frequency]).toEqual(['grasp-grd', 35.75e9]);
    const due = [...axes.v].flatMap((v, j) =>
      [...axes.u].flatMap((u, i) => [v, u, ...rowAt(field, coPolarization, 3 * j + i)]),
    );
    expectTenDigits(sets[0], coPolarization, due);
  });
  fc.assert(property, { seed: 3 });
});

const one = { phiDeg: 90, co: complex([0], [10]), cross: complex([0], [0]) };
const onAxis = { kind: 'cuts', thetaDeg: Float64Array.of(0), cuts: [one], coPolarization: 'y' };

test('a cut has the layout that GRASP writes', () => {
  expect(writeCut(onAxis).split('\n')).toEqual([
    'Field data in cuts',
    '   0.000000000E+00   0.000000000E+00    1   9.000000000E+01    3    1    2',
    '   0.000000000E+00   0.000000000E+00   0.000000000E+00   1.000000000E+01',
    '',
  ]);
});

test('CSV gives dBi and degrees, and leaves invisible directions empty', () => {
  const headings = 'coDbi,coPhaseDeg,crossDbi,crossPhaseDeg';
  expect(writePatternCsv(onAxis)).toBe(`phiDeg,thetaDeg,${headings}\n90,0,20,90,-300,0\n`);
  const field = complex([1, 0], [0, 0]);
  const map = { kind: 'map', u: [0, 0.9], v: [0.8], visible: [1, 0], co: field, cross: field };
  expect(writePatternCsv(map)).toBe(`u,v,${headings}\n0,0.8,0,0,0,0\n0.9,0.8,,,,\n`);
});

test('JSON holds typed arrays as lists, and agrees with JSON.stringify otherwise', () => {
  expect(writeJson({ a: Float64Array.of(1, 0.5), b: undefined })).toBe('{\n  "a": [1,0.5]\n}\n');
  const property = fc.property(fc.jsonValue(), (value) => {
    expect(JSON.parse(writeJson(value))).toEqual(JSON.parse(JSON.stringify(value)));
  });
  fc.assert(property, { seed: 3 });
});
