import {
  accessSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname } from 'node:path';
import { systemReason } from '../input/files.js';
import { refuse } from '../input/flag.js';
import { printNote } from './print.js';

function isSameFile(first: string, second: string): boolean {
  return [first, second].every(existsSync) && realpathSync(first) === realpathSync(second);
}

/**
 * Checks `--out` before any long work, and gives its extension in lower case, such as `.cut`. It
 * must have one of `extensions`, be writable, and be none of the command's `inputs`.
 */
export function checkOutputFile<const Extension extends string>(
  path: string,
  extensions: readonly Extension[],
  inputs: readonly (string | undefined)[] = [],
): Extension {
  const extension = extensions.find((known) => known === extname(path).toLowerCase());
  if (!extension) {
    refuse('--out', `expected a name that ends in ${extensions.join(', ')}, but got "${path}"`);
  }
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    refuse('--out', `cannot write ${path}: ${systemReason(error)}`);
  }
  if (inputs.some((input) => input !== undefined && isSameFile(input, path))) {
    refuse('--out', `${path} is an input of this command: choose another name`);
  }
  return extension;
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. */
function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content, { mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes a file whole or not at all, and says so on standard error. */
export function writeOutputFile(path: string, content: string | Uint8Array): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (!old) replaceFile(path, content);
    else if (old.isFile()) replaceFile(realpathSync(path), content, old.mode);
    else writeFileSync(path, content);
  } catch (error) {
    refuse('--out', `cannot write ${path}: ${systemReason(error)}`);
  }
  printNote(`Wrote ${path}`);
}
