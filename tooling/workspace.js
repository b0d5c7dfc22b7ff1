// Where the packages are. This file runs before anything is installed, so it imports only Node.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The folders of the packages that users install, each after those it imports. */
export const RELEASED = [
  'packages/numerics',
  'packages/core',
  'packages/formats',
  'packages/ui',
  'apps/cli',
];

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [packageManager]
 * @property {string} [customElements]
 * @property {string[]} files
 * @property {boolean | string[]} [sideEffects]
 * @property {Record<string, string>} scripts
 * @property {Record<string, string | { types: string, default: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/**
 * @param {string} folder From the root.
 * @returns {Manifest}
 */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}
