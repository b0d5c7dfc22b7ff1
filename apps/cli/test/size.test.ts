import { expect, test } from 'vitest';
import { json, output, refusal } from './run-cli.js';

const DISH = '--diameter 1m --f-over-d 0.5 --frequency 35.75GHz';

test('the gores found meet the budget, and one fewer does not', () => {
  const { gores, model } = json(`size ${DISH} --max-loss 0.5`);
  const lossWith = (count: number) =>
    json(`analyze ${DISH} --gores ${count}`).physicalOptics.lossDb;
  expect(model).toBe('po');
  expect(lossWith(gores)).toBeLessThanOrEqual(0.5);
  expect(lossWith(gores - 1)).toBeGreaterThan(0.5);
  expect(output(`size ${DISH} --max-loss 0.5dB`)).toContain(`Fewest gores: ${gores}\n`);
});

test('the closed form gives the largest diameter and the highest frequency', () => {
  // Equations 5 and 6 at F/D = 0.5 and N = 30, solved for D/λ.
  const zeta = 2 * Math.sqrt(Math.log(1.25));
  const rmsOverD = (2 * (Math.PI / 30) ** 2) / (24 * Math.sqrt(15));
  const across = Math.sqrt(0.5 / 685.81) / (zeta * rmsOverD);
  const size = 'size --f-over-d 0.5 --gores 30 --max-loss 0.5 --model closed-form';
  const { diameter } = json(`${size} --for diameter --frequency 29.9792458GHz`);
  const { frequency } = json(`${size} --for frequency --diameter 1m`);
  expect(diameter / 0.01 / across).toBeCloseTo(1, 3);
  expect(frequency / 299_792_458 / across).toBeCloseTo(1, 3);
});

test('a feed height gives the rib focal length', () => {
  const size = 'size --diameter 0.5m --gores 30 --frequency 35.75GHz --feed-height 250mm';
  const expected = 0.25 / (1 - (2 / 3) * (Math.PI / 30) ** 2);
  expect(json(`${size} --for rib-focal-length`).ribFocalLength).toBeCloseTo(expected, 7);
  expect(output(size)).toContain('Rib focal length: 251.84 mm');
});

test('a required gain is met', () => {
  const { gores, directivityDbi } = json('size cubesat-ka --min-gain 43.5dBi');
  expect(directivityDbi).toBeGreaterThanOrEqual(43.5);
  expect(
    json(`analyze cubesat-ka --gores ${gores - 1}`).physicalOptics.directivityDbi,
  ).toBeLessThan(43.5);
});

test('a budget that no gores can meet names what is in the way', () => {
  expect(refusal('size cubesat-ka --max-loss 0.1', undefined, 1)).toMatch(/mesh/i);
});

test.each([
  ['', /--max-loss: .*--min-gain/],
  ['--max-loss -1', /--max-loss: /],
  ['--max-loss 1 --min-gain 40', /--min-gain.*--max-loss/],
  ['--min-gain 40 --model refined', /--model: .*po/],
  ['--max-loss 1 --model exact', /--model.*closed-form/],
  ['--max-loss 1 --for ribs', /--for.*gores/],
  ['--for rib-focal-length', /--feed-height: /],
])('bad input: %s', (flags, message) => {
  expect(refusal(`size ${DISH} ${flags}`)).toMatch(message);
});
