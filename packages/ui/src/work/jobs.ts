import { analyze, feedScan, size, type Design, type WorkOptions } from '@reflector/core';
import { lossGrid } from './loss-grid.js';
import { surfaceErrors } from './surface-errors.js';

/** Everything that is too slow for a frame. Each takes a design, its options, and a watcher. */
export const jobs = {
  analysis: (design: Design, _: null, work: WorkOptions) => analyze(design, work),
  fewestGores: (design: Design, maxLossDb: number, work: WorkOptions) =>
    size(design, { maxLossDb }, work),
  feedScan: (design: Design, _: null, work: WorkOptions) => feedScan(design, work),
  lossGrid,
  surfaceErrors,
};
