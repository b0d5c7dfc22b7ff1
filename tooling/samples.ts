import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * The folder of other tools' real files that the conformance tests read. They are not ours to
 * ship, so without `REFLECTOR_SAMPLES` those tests say that they are skipped.
 */
export function samplesFolder(suite: string): string | undefined {
  const named = process.env.REFLECTOR_SAMPLES;
  if (!named) {
    process.stderr.write(`Skipped: ${suite}. Set REFLECTOR_SAMPLES to a folder of samples.\n`);
    return undefined;
  }
  const folder = resolve(import.meta.dirname, '..', named);
  if (!existsSync(folder)) throw new Error(`REFLECTOR_SAMPLES names no folder: ${folder}`);
  return folder;
}
