// Proves that Reflector installs and works outside the checkout, each way in an empty folder.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gitUrlChecks } from './git-url.js';
import { tarballChecks } from './tarballs.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'reflector-installs-')));
const checks = Object.entries({ ...tarballChecks(scratch), ...gitUrlChecks(scratch) });

let failed = 0;
for (const [name, check] of checks) {
  try {
    await check();
    console.log(`✓ ${name}`);
  } catch (error) {
    failed++;
    console.log(`✗ ${name}\n${error instanceof Error ? error.message : String(error)}`);
  }
}
console.log(`installs: ${checks.length - failed} passed, ${failed} failed`);
if (failed > 0) {
  console.log(`The projects are kept in ${scratch}`);
  process.exitCode = 1;
} else rmSync(scratch, { recursive: true });
