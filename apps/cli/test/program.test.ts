import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, output, refusal, runCli, scratchFolder } from './run-cli.js';

function start(line: string, cwd?: string) {
  const child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test('help lists the commands, and an unknown one is bad input', () => {
  expect(output('--help')).toMatch(/analyze[^]*size[^]*sweep[^]*Examples:/);
  expect(output('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(refusal('analyse')).toContain('analyze');
  expect(runCli('')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Usage'),
  });
});

test('a reader that leaves early ends the command quietly', async () => {
  const child = start('sweep paper --gores 100:1000 --taper 0:10 --model closed-form');
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test.runIf(process.env.REFLECTOR_LONG)(
  'Ctrl-C stops long work and keeps the old file',
  async () => {
    const folder = scratchFolder({ 'a.csv': 'old' });
    const child = start(
      'sweep paper --gores 10:1000 --taper 0:50 --feed-position best --out a.csv',
      folder,
    );
    await setTimeout(3000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(folder)).toEqual(['a.csv']);
    expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toBe('old');
  },
);

test('--out is checked before the work, and never replaces an input', () => {
  const design = '{"diameter": 1, "fOverD": 0.5, "frequency": 8e9}';
  const folder = scratchFolder({ 'dish.json': design });
  const sweep = 'sweep dish.json --gores 20,30 --out';
  expect(refusal(`${sweep} a.xls`, folder)).toMatch(/--out: .*\.csv/);
  expect(refusal(`${sweep} nowhere/a.csv`, folder)).toMatch(/--out: .*nowhere/);
  expect(refusal(`${sweep} ./dish.json`, folder)).toMatch(/--out: .*input/);
  expect(readFileSync(join(folder, 'dish.json'), 'utf8')).toBe(design);
});

test('a file past the size limit is refused', () => {
  const folder = scratchFolder({ 'huge.json': '' });
  truncateSync(join(folder, 'huge.json'), 300 * 2 ** 20);
  expect(refusal('analyze huge.json', folder, 1)).toMatch(/huge\.json: .*at most/);
});

test('control characters in a message do not reach the terminal', () => {
  expect(refusal(['analyze', 'a\x1b[2Jb'])).not.toContain('\x1b');
});
