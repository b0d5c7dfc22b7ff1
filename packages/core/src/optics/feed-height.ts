import { minimizeGlobally } from '@reflector/numerics';
import type { Design } from '../design/design.js';
import { ReflectorError } from '../error.js';
import type { FeedPattern } from '../feeds/feed-pattern.js';
import type { Progress } from '../progress.js';
import { wavelength } from '../wave.js';
import { assemble, optimalHeightOf, type Antenna, type Position } from './antenna.js';
import {
  directivityOf,
  planBoresight,
  solveBoresight,
  sumBoresight,
  type Boresight,
} from './boresight.js';
import { estimateSamples } from './sampling.js';

/** The most surface samples in a whole search: a few seconds. */
const MOST_SEARCH_SAMPLES = 2e7;
/** About how many sums the polishing takes. */
const POLISHING_SUMS = 16;

/** The heights searched, in m: from F cos²φ₀ − λ to F + λ, and clear of the surface. */
export function heightRange({ gores, ribFocalLength, frequency }: Design): [number, number] {
  const lambda = wavelength(frequency);
  const lowest = ribFocalLength * (gores === 'solid' ? 1 : Math.cos(Math.PI / gores) ** 2);
  return [Math.max(lowest - lambda, ribFocalLength / 5), ribFocalLength + lambda];
}

/** Refuses a search of `sums` heights that would pass the work limit. */
export function requireAffordableScan(design: Design, feed: FeedPattern, sums: number): void {
  const [low, high] = heightRange(design);
  const samples = [low, (low + high) / 2, high].map((z) =>
    estimateSamples(planBoresight(assemble(design, feed, [0, 0, z])).plans, 1),
  );
  if ((sums * (samples[0] + 2 * samples[1] + samples[2])) / 4 <= MOST_SEARCH_SAMPLES) return;
  const reason =
    'the focus is spread over too many wavelengths to search for the best feed height. ' +
    'Use more gores, a lower frequency, a smaller dish or smaller surface errors';
  throw new ReflectorError('over-limit', reason, { path: 'feedPosition' });
}

/** The height on the axis with the most gain, of all its peaks. */
export function findBestHeight(
  design: Design,
  feed: FeedPattern,
  progress: Progress,
): Boresight & { z: number } {
  const [low, high] = heightRange(design);
  const lambda = wavelength(design.frequency);
  // On a dish of a few wavelengths the gain follows the geometry faster than the phase.
  const step = Math.min(lambda / 8, Math.max(design.ribFocalLength / 16, (high - low) / 200));
  const expectedSums = (high - low) / step + POLISHING_SUMS;
  requireAffordableScan(design, feed, expectedSums);

  const at = (z: number): Antenna => assemble(design, feed, [0, 0, z]);
  const sum = new Float64Array(5);
  let sums = 0;
  const search = (from: number, to: number, level: number, fixed?: Antenna): [number, boolean] => {
    // One sampling for all heights keeps the function smooth, unless it must follow a feed's edge.
    const plan = fixed && feed.edge === undefined ? planBoresight(fixed) : undefined;
    const negativeGain = (z: number): number => {
      progress((0.9 * ++sums) / (expectedSums + POLISHING_SUMS));
      const antenna = at(z);
      sumBoresight(antenna, plan ?? planBoresight(antenna), level, sum);
      return -directivityOf(sum);
    };
    const tolerance = Math.min(lambda, design.ribFocalLength) * (fixed ? 1e-4 : 1e-2);
    const { x, converged } = minimizeGlobally(negativeGain, from, to, { step, tolerance });
    return [x, converged];
  };
  const [near] = search(low, high, 1);
  const { level } = solveBoresight(at(near));
  const bracket = [Math.max(low, near - step), Math.min(high, near + step)] as const;
  const [z, settled] = search(...bracket, level - 1, at(near));
  const best = solveBoresight(at(z));
  progress(1);
  return { ...best, converged: best.converged && settled, z };
}

/** Where the design puts its feed, in m. */
export function feedPositionOf(design: Design, feed: FeedPattern, progress: Progress): Position {
  const { feedPosition } = design;
  if (feedPosition === 'optimal') return [0, 0, optimalHeightOf(design)];
  if (feedPosition === 'rib-focus') return [0, 0, design.ribFocalLength];
  return feedPosition === 'best' ? [0, 0, findBestHeight(design, feed, progress).z] : feedPosition;
}
