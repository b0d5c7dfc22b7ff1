import { expect, test } from 'vitest';
import { output, refusal, runCli } from './run-cli.js';

const DISH = '--diameter 0.5m --f-over-d 0.5 --gores 30 --frequency 35.75GHz';

test("the paper's dish reads in mm, GHz and dB", () => {
  const { status, stdout, stderr } = runCli(`analyze ${DISH} --taper 10`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/500 mm, 30 gores, F\/D 0\.5\n.*35\.75 GHz/);
  expect(stdout).toMatch(/Closed form.*\nBest fit.*\nRefined.*\nPhysical optics +0\.099 dB/);
  // F (1 − ⅔ (π/30)²)
  expect(stdout).toMatch(/Optimal.* 248\.17 mm/);
});

test('the printed budget adds up', () => {
  const budget =
    /^Uniform aperture[^]*?^Directivity.*/m.exec(output('analyze one-meter-ka'))?.[0] ?? '';
  const levels = [...budget.matchAll(/(-?\d+\.\d+) +dB/g)].map(([, level]) => Number(level));
  const directivity = levels.pop() ?? NaN;
  expect(levels[0]).toBeCloseTo(20 * Math.log10((Math.PI * 35.75e9) / 299_792_458), 2);
  expect(levels.length).toBeGreaterThan(5);
  expect(levels.reduce((sum, level) => sum + level)).toBeCloseTo(directivity, 2);
});

test('warnings go to standard error, and stay in the JSON', () => {
  const { stdout, stderr } = runCli(`analyze ${DISH} --gores 10 --json`);
  const { warnings } = JSON.parse(stdout);
  expect(warnings).not.toEqual([]);
  for (const { message } of warnings) expect(stderr).toContain(`warning: ${message}`);
});

test('a solid dish has no loss, and no NaN', () => {
  const report = output(`analyze ${DISH} --gores solid`);
  expect(report).toMatch(/Physical optics +0\.000 dB/);
  expect(report).not.toMatch(/NaN|undefined|Infinity/);
});

test('a dish past the work limit cannot be met', () => {
  expect(refusal(`analyze ${DISH} --diameter 200m --frequency 90GHz`, undefined, 1)).toContain(
    'wavelengths',
  );
});
