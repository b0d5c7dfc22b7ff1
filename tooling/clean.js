// Empties a package's dist before a build, so that a deleted source file leaves nothing behind.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
