import { ReflectorError, type FeedTable, type Warning } from '@reflector/core';
import { MAX_DIRECTIONS, SAMPLE_WIDTH, type PatternSet } from '../patterns/pattern-set.js';
import { axisWarnings, bestReading } from './best-reading.js';
import { distinctCuts, fullTurn } from './full-turn.js';
import { powerOf } from './resample.js';
import { onSharedThetas, showAngle } from './theta-grid.js';

const MAX_CUTS = 3600;
/** A third component is neglected up to 30 dB below the peak. */
const MOST_RADIAL = 0.03;
const SMALLEST_PEAK = 1e-100;

function refuse(reason: string, line?: number): never {
  throw new ReflectorError('invalid-input', reason, { line });
}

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
    refuse(
      'this is a near field, with a third component (NCOMP 3). A feed needs the far field',
      set.line,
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

/** Makes one set of a pattern file into a feed table, or says why it can be none. */
export function feedTableOf(set: PatternSet): { table: FeedTable; warnings: Warning[] } {
  if (set.flaw) refuse(set.flaw, set.line);
  const peak = peakOf(set);
  const warnings = [...(set.warnings ?? []), ...nearFieldWarnings(set, peak)];
  if (peak < SMALLEST_PEAK) refuse('the field is zero in every direction', set.line);
  const reading = bestReading(set);
  if (reading.cuts.length === 0)
    refuse('the pattern has no direction off its axis: too little for a feed');
  const given = distinctCuts(reading.cuts);
  if (given.every(({ phi }) => Math.abs(Math.sin(((phi - given[0].phi) * Math.PI) / 180)) < 0.01)) {
    refuse(
      `the pattern is one cut, at φ = ${showAngle(given[0].phi)}: too little for a feed, which needs at least φ = 0 and 90°`,
    );
  }
  const aligned = onSharedThetas(given, (thetas) => {
    checkSize(given.length, thetas);
  });
  const turn = fullTurn(aligned);
  const [{ phi, thetas }] = turn.cuts;
  checkSize(turn.cuts.length, thetas.length);
  const round = rounderFor(peak);
  const field = turn.cuts.flatMap(({ fields }) => fields.flat().map(round));
  if (field.every((value) => value === 0)) refuse('the field is zero in every direction', set.line);
  const tidy = (angle: number): number => Number(angle.toPrecision(12));
  const table = {
    ...(set.frequency && { frequency: set.frequency }),
    thetaDeg: thetas.map(tidy),
    phiCount: turn.cuts.length,
    ...(phi > 1e-6 && { phiStartDeg: tidy(phi) }),
    field,
  };
  return {
    table,
    warnings: [...warnings, ...reading.warnings, ...axisWarnings(aligned, peak), ...turn.warnings],
  };
}
