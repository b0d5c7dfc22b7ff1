import type { ViteUserConfig } from 'vitest/config';

/**
 * What every package's tests share. Built packages run as they ship, and a worker keeps its modules
 * from file to file: loading the solver anew, and warming it up, takes longer than most tests.
 */
export function testConfig(own: ViteUserConfig['test'] = {}): ViteUserConfig {
  return { test: { isolate: false, server: { deps: { external: [/\/dist\//] } }, ...own } };
}

/** These drive Chromium against dist, one file at a time, and wait for states, never for times. */
export const browserTestConfig = testConfig({
  include: ['test/**/*.test.ts'],
  fileParallelism: false,
  testTimeout: 240_000,
  hookTimeout: 240_000,
  expect: { poll: { timeout: 90_000 } },
});
