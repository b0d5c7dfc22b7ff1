import { defineConfig } from 'vitest/config';

// One test runs a whole page of the manual.
export default defineConfig({ test: { testTimeout: 600_000 } });
