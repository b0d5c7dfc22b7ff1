import { defineConfig } from 'vitest/config';

// Every test starts the built command, some of them many times.
export default defineConfig({ test: { include: ['test/**/*.test.ts'], testTimeout: 180_000 } });
