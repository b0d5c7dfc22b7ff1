import type { WorkOptions } from '@reflector/core';

const QUIET_START_MS = 300;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** Runs long work, showing the share done on standard error if that is a terminal. */
export function withProgress<Result>(label: string, run: (work: WorkOptions) => Result): Result {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return run({});
  const firstDraw = performance.now() + QUIET_START_MS;
  let nextDraw = firstDraw;
  const onProgress = (fraction: number): void => {
    if (performance.now() < nextDraw) return;
    nextDraw = performance.now() + REDRAW_MS;
    process.stderr.write(`${ERASE_LINE}${label} ${Math.floor(100 * fraction)} % (Ctrl-C stops) `);
  };
  try {
    return run({ onProgress });
  } finally {
    if (nextDraw !== firstDraw) process.stderr.write(ERASE_LINE);
  }
}
