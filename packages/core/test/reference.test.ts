import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyze, size } from '../src/index.js';

// From an independent brute-force solver; the cases named GRASP hold GRASP's own figures.
const load = (name) =>
  JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));

function answer(design, [command, ...words]) {
  const flag = (name) => words[words.indexOf(name) + 1];
  if (command === 'analyze') return analyze(design);
  return size(design, { maxLossDb: flag('--max-loss'), model: flag('--model') });
}

describe.each(['gore-loss', 'patterns', 'as-built'])('%s', (file) => {
  const cases = load(file).filter((c) => c.expect && c.run[0] !== 'tolerance');
  test.each(cases)('$name', ({ design, run, expect: expected }) => {
    const result = answer(design, run);
    for (const [path, [value, within]] of Object.entries(expected)) {
      const got = path.split('.').reduce((part, key) => part[key], result);
      expect(Math.abs(got - value), `${path} is ${got}, not ${value}`).toBeLessThanOrEqual(within);
    }
    expect(result.warnings.map(({ code }) => code).join()).not.toContain('converged');
  });
});
