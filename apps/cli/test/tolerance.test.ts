import { tolerance } from '@reflector/core';
import { writeJson } from '@reflector/formats';
import { expect, test } from 'vitest';
import { json, output, refusal } from './run-cli.js';

const DISH = { diameter: 0.5, fOverD: 0.5, gores: 30, frequency: 35.75e9 };
const TOLERANCE = 'tolerance --diameter 0.5m --f-over-d 0.5 --gores 30 --frequency 35.75GHz';

test("--json is the library's result for that seed", () => {
  const expected = tolerance(DISH, { ribError: 0.0005, trials: 300, seed: 7, maxLossDb: 0.6 });
  const result = json(`${TOLERANCE} --rib-error 0.5mm --trials 300 --seed 7 --max-loss 0.6`);
  expect(result).toEqual(JSON.parse(writeJson(expected)));
});

test('the histogram counts every build, and sampled figures show their error', () => {
  const report = output(`${TOLERANCE} --rib-error 0.5mm --trials 500 --max-loss 0.6`);
  const counts = [...report.matchAll(/^ *[\d.]+ to [\d.]+ +(\d+)/gm)].map(([, count]) =>
    Number(count),
  );
  expect(counts.reduce((sum, count) => sum + count)).toBe(500);
  expect(report).toMatch(/^95th percentile +0\.\d+ ± 0\.0\d+ dB$/m);
  expect(report).toMatch(/^Builds within 0\.6 dB +\d+ ± \d %$/m);
});

test('with a budget alone it finds the rib error at which 95 % meet it', () => {
  const { ribError } = json(`${TOLERANCE} --max-loss 0.5 --trials 500`);
  expect(json(`${TOLERANCE} --rib-error ${ribError} --trials 500`).p95LossDb).toBeCloseTo(0.5, 2);
  expect(output(`${TOLERANCE} --max-loss 0.5 --trials 500`)).toMatch(
    /^Largest rib error.*0\.\d+ ± 0\.\d+ mm/,
  );
});

test('no rib error gives no spread, and no NaN', () => {
  expect(output(`${TOLERANCE} --rib-error 0 --trials 100`)).not.toMatch(/NaN|undefined|Infinity/);
});

test.each([
  ['', /--rib-error: .*--max-loss/, 2],
  ['--rib-error -1mm', /--rib-error: /, 2],
  ['--rib-error 0.5', /--rib-error: .*0\.5 mm/, 2],
  ['--rib-error 1mm --trials 200.5', /--trials: /, 2],
  ['--rib-error 1mm --seed x', /--seed: /, 2],
  ['--rib-error 1mm --gores solid', /--gores: /, 2],
  ['--max-loss 0.05', /0\.05 dB|0\.099 dB/, 1],
])('refused: %s', (flags, message, status) => {
  expect(refusal(`${TOLERANCE} ${flags}`, undefined, status)).toMatch(message);
});
