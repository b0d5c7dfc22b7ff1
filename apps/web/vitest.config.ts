import { defineConfig } from 'vitest/config';

// The tests drive Chromium against dist, one file at a time, and wait for states, never for times.
export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 90_000 } },
  },
});
