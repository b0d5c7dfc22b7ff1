import type { Warning } from '@reflector/core';
import { SAMPLE_WIDTH, type PatternSet } from '../patterns/pattern-set.js';
import { halfCutsOf, THETA_TOLERANCE, type HalfCut } from './half-cuts.js';
import { blend, largestOf, meanOf, powerOf } from './resample.js';

/** The cuts may differ on the axis by this share of the peak field, as measured ones do. */
const MOST_AXIS_SPREAD = 0.2;

/** The mean size of the cuts' fields at their `index`-th angle, and how far they lie from it. */
function ringAt(cuts: HalfCut[], index: number): { mean: number; spread: number } {
  const fields = cuts.map((cut) => cut.fields[Math.min(index, cut.fields.length - 1)]);
  const mean = meanOf(fields);
  const misses = fields.map((field) => powerOf(blend([1, field], [-1, mean])));
  return { mean: Math.sqrt(powerOf(mean)), spread: Math.sqrt(largestOf(misses)) };
}

/** Whether the cuts run smoothly into one field on the axis, and not into a null. */
function meetOnAxis(cuts: HalfCut[]): boolean {
  const [axis, next] = [ringAt(cuts, 0), ringAt(cuts, 1)];
  return axis.spread < MOST_AXIS_SPREAD * axis.mean && next.spread < next.mean / 2;
}

/** Some writers give θ/φ components at a negative θ in the unit vectors of (−θ, φ + 180°). */
function withNegativeSideReversed(set: PatternSet): PatternSet {
  const reversed = (at: number): boolean =>
    at % SAMPLE_WIDTH >= 2 && set.samples[at - (at % SAMPLE_WIDTH)] < -THETA_TOLERANCE / 10;
  return { ...set, samples: set.samples.map((value, at) => (reversed(at) ? -value : value)) };
}

/** The half cuts in the first of a set's possible readings that makes them meet on the axis. */
export function bestReading(set: PatternSet): { cuts: HalfCut[]; warnings: Warning[] } {
  const [basis, ...others] = set.bases;
  const plain = halfCutsOf(set, basis);
  if (plain.length === 0 || meetOnAxis(plain)) return { cuts: plain, warnings: [] };
  const other = others.map((next) => halfCutsOf(set, next)).find(meetOnAxis);
  if (other || basis !== 'theta-phi') return { cuts: other ?? plain, warnings: [] };
  const reversed = halfCutsOf(withNegativeSideReversed(set), basis);
  if (!meetOnAxis(reversed)) return { cuts: plain, warnings: [] };
  const message =
    'Eθ and Eφ jump in sign where θ turns negative, so that side is read in the unit vectors of φ + 180°.';
  return { cuts: reversed, warnings: [{ code: 'feed-negative-theta', message }] };
}

export function axisWarnings(cuts: HalfCut[], peak: number): Warning[] {
  if (ringAt(cuts, 0).spread <= MOST_AXIS_SPREAD * peak) return [];
  const message =
    'The cuts disagree on the axis, where they share one direction. Check that the components are the ones the file declares.';
  return [{ code: 'feed-axis-mismatch', message }];
}
