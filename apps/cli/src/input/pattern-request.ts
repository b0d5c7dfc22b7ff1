import {
  parseQuantity,
  wavelength,
  type CutsRequest,
  type Design,
  type MapRequest,
} from '@reflector/core';
import { DEGREES_PER_RADIAN } from './angles.js';
import { refuse } from './flag.js';
import { readValues, splitRange } from './lists.js';
import { shareUnits } from './shared-units.js';

export interface PatternFlags {
  phi?: string;
  theta?: string;
  map?: string;
  count?: string;
  components?: 'linear' | 'circular';
  includeFeed?: boolean;
  accuracy?: string;
}

const USUAL_MAP_COUNT = 201;
const MOST_USUAL_STEPS = 2000;
const MOST_CHECKED_LOBES = 1000;

/** The first of 1, 2, 5, 10, 20… times a power of ten that is not below `least`. */
function roundUp(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  const candidates = [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`));
  return candidates.find((value) => value >= least) ?? Number(`1e${exponent + 1}`);
}

/** λ/D, about the width of one lobe. */
const lobeDeg = ({ frequency, diameter }: Design): number =>
  (DEGREES_PER_RADIAN * wavelength(frequency)) / diameter;

/** Wide enough for the near sidelobes, a scanned beam, and the gore lobes past asin(Nλ/πD). */
function usualHalfSpanDeg(design: Design): number {
  const { gores, feedPosition, ribFocalLength } = design;
  const lobe = lobeDeg(design);
  const goreSine = gores === 'solid' ? 0 : (gores * lobe) / DEGREES_PER_RADIAN / Math.PI;
  const goreDeg = goreSine < 1 ? DEGREES_PER_RADIAN * Math.asin(goreSine) : 0;
  const aside = typeof feedPosition === 'string' ? 0 : Math.hypot(feedPosition[0], feedPosition[1]);
  const scanDeg = DEGREES_PER_RADIAN * Math.atan(aside / ribFocalLength);
  return Math.min(90, roundUp(scanDeg + 1.2 * goreDeg + 8 * lobe));
}

/** An envelope is checked as far as it holds, unless that is very many lobes, and on every lobe's top. */
function thetaRange(
  design: Design,
  text: string | undefined,
  envelopeEndDeg?: number,
): CutsRequest['thetaDeg'] {
  if (text !== undefined && !text.includes(':')) {
    if (/[,;]/.test(text)) splitRange(text, '--theta');
    return { start: text, stop: text, step: 1 };
  }
  const lobe = lobeDeg(design);
  const half =
    envelopeEndDeg !== undefined && envelopeEndDeg < MOST_CHECKED_LOBES * lobe
      ? envelopeEndDeg
      : usualHalfSpanDeg(design);
  const parts = shareUnits((text ?? `${-half}:${half}`).split(':'), 'angle', '--theta');
  const [first, last, step] = splitRange(parts.join(':'), '--theta');
  const [start, stop] = [first, last].map((end) => parseQuantity(end, 'angle', '--theta'));
  const usual = Math.max(lobe / 20, Math.abs(stop - start) / MOST_USUAL_STEPS);
  const finest = envelopeEndDeg === undefined ? usual : Math.min(usual, lobe / 10);
  return { start, stop, step: step ?? Math.min(1, roundUp(finest)) };
}

/** The directions and options that the flags ask for, with defaults that suit the design. */
export function patternRequest(
  design: Design,
  flags: PatternFlags,
  envelopeEndDeg?: number,
): CutsRequest | MapRequest {
  const isChecked = envelopeEndDeg !== undefined;
  // A horn's spillover counts against an envelope. A pedestal has none.
  const {
    components,
    includeFeed = isChecked && design.feed.kind !== 'pedestal',
    accuracy: accuracyDb,
  } = flags;
  const options = { components, includeFeed, accuracyDb };
  if (flags.map !== undefined) {
    return {
      kind: 'map',
      halfAngleDeg: flags.map,
      count: flags.count ?? USUAL_MAP_COUNT,
      ...options,
    };
  }
  if (flags.count !== undefined) refuse('--count', 'this goes with --map; cuts take --theta');
  const midGore =
    isChecked && design.gores !== 'solid' ? [Number((180 / design.gores).toPrecision(7))] : [];
  const phiDeg =
    flags.phi === undefined
      ? [...new Set([0, ...midGore, 45, 90])]
      : readValues(flags.phi, 'angle', '--phi');
  return {
    kind: 'cuts',
    phiDeg,
    thetaDeg: thetaRange(design, flags.theta, envelopeEndDeg),
    ...options,
  };
}
