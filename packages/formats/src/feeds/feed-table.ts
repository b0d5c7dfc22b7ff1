import {
  checkFeedTable,
  ReflectorError,
  type CheckedFeedTable,
  type Warning,
} from '@reflector/core';
import { MAX_DIRECTIONS, SAMPLE_WIDTH, type PatternSet } from '../patterns/pattern-set.js';
import { refuse, refuseAt } from '../refusals.js';
import { distinctCuts, fullTurn } from './full-turn.js';
import { readingsOf, type Reading } from './readings.js';
import { powerOf } from './resample.js';
import { onSharedThetas } from './theta-grid.js';

const MAX_CUTS = 3600;
/** A third component is neglected up to 30 dB below the peak. */
const MOST_RADIAL = 0.03;
const SMALLEST_PEAK = 1e-100;

function peakOf({ samples }: PatternSet): number {
  let peak = 0;
  for (let at = 0; at < samples.length; at += SAMPLE_WIDTH) {
    peak = Math.max(peak, powerOf(samples.slice(at + 2, at + SAMPLE_WIDTH)));
  }
  return Math.sqrt(peak);
}

function checkSize(cuts: number, thetas: number): void {
  if (cuts <= MAX_CUTS && cuts * thetas <= MAX_DIRECTIONS) return;
  const reason = `a feed may have ${MAX_CUTS} half cuts and ${MAX_DIRECTIONS} directions over a full turn of φ: export it in coarser steps`;
  throw new ReflectorError('over-limit', reason);
}

/** Planar cuts share the layout of spherical ones, so a near field must also reach the side. */
function nearFieldWarnings(set: PatternSet, peak: number): Warning[] {
  if (set.radialPeak === undefined) return [];
  const reachesSide = set.samples.some(
    (value, at) => at % SAMPLE_WIDTH === 0 && Math.abs(value) >= 60,
  );
  if (set.radialPeak > MOST_RADIAL * peak || (set.radialPeak > 0 && !reachesSide)) {
    refuseAt(
      set,
      'this is a near field, with a third component (NCOMP 3). A feed needs the far field',
    );
  }
  const message =
    'The file has a third component, as a near field does. It is over 30 dB below the peak, so it is left out and the rest is taken as the far field.';
  return [{ code: 'feed-third-component', message }];
}

/** Keeps ten digits of the peak, so that a saved design holds no rounding dust. */
function rounderFor(peak: number): (value: number) => number {
  const digits = 9 - Math.floor(Math.log10(peak));
  const scale = Number(`1e${digits}`);
  return (value) => Math.round(value * scale) / scale + 0;
}

function tableOf(set: PatternSet, reading: Reading, peak: number): CheckedFeedTable {
  if (reading.cuts.length === 0)
    refuse('the pattern has no direction off its axis: too little for a feed');
  const given = distinctCuts(reading.cuts);
  const aligned = onSharedThetas(given, (thetas) => {
    checkSize(given.length, thetas);
  });
  const turn = fullTurn(aligned);
  const [{ phi, thetas }] = turn.cuts;
  checkSize(turn.cuts.length, thetas.length);
  const round = rounderFor(peak);
  const field = turn.cuts.flatMap(({ fields }) => fields.flat().map(round));
  if (field.every((value) => value === 0)) refuseAt(set, 'the field is zero in every direction');
  const tidy = (angle: number): number => Number(angle.toPrecision(12));
  const table = {
    ...(set.frequency && { frequency: set.frequency }),
    thetaDeg: thetas.map(tidy),
    phiCount: turn.cuts.length,
    ...(phi > 1e-6 && { phiStartDeg: tidy(phi) }),
    field,
  };
  return { table, warnings: [...reading.warnings, ...turn.warnings] };
}

/**
 * Makes one set of a pattern file into a feed table, in the first of its readings that passes the
 * physical check, or says why it can be none.
 */
export function feedTableOf(set: PatternSet): CheckedFeedTable {
  if (set.flaw) refuseAt(set, set.flaw);
  const peak = peakOf(set);
  const noted = [...(set.warnings ?? []), ...nearFieldWarnings(set, peak)];
  if (peak < SMALLEST_PEAK) refuseAt(set, 'the field is zero in every direction');
  let fault: ReflectorError | undefined;
  for (const reading of readingsOf(set)) {
    try {
      const read = tableOf(set, reading, peak);
      const { table, warnings } = checkFeedTable(read.table);
      // What the file does not declare must pass beyond doubt.
      if (fault && warnings.length > 0) continue;
      return { table, warnings: [...noted, ...warnings, ...read.warnings] };
    } catch (error) {
      if (!(error instanceof ReflectorError) || error.code !== 'invalid-input') throw error;
      fault ??= error;
    }
  }
  return refuseAt(fault ?? set, fault?.reason ?? 'the pattern is no field');
}
