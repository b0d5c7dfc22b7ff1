import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = join(import.meta.dirname, '../bin/reflector.js');

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs the built command. Arguments given as one string are parted at spaces. */
export function runCli(args: string | readonly string[], cwd?: string): Run {
  const list = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  return spawnSync(process.execPath, [CLI, ...list], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The standard output of a command that must succeed. */
export function output(args: string | readonly string[], cwd?: string): string {
  const { status, stdout, stderr } = runCli(args, cwd);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The `--json` result of a command that must succeed. */
export function json(args: string | readonly string[], cwd?: string) {
  return JSON.parse(output(typeof args === 'string' ? `${args} --json` : [...args, '--json'], cwd));
}

/** The one message of a command that must fail with this exit status and print no result. */
export function refusal(args: string | readonly string[], cwd?: string, status = 2): string {
  const run = runCli(args, cwd);
  expect({ status: run.status, stdout: run.stdout }, run.stderr).toEqual({ status, stdout: '' });
  expect(run.stderr.match(/^error: /gm)).toHaveLength(1);
  expect(run.stderr).not.toMatch(/^\s+at |fault in Reflector/m);
  return run.stderr;
}

/** A new folder that holds these files and is removed when the test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'reflector-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
