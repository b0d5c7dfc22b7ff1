import { ReflectorError, type Warning } from '@reflector/core';
import { wrapPhi, type HalfCut } from './half-cuts.js';
import {
  blend,
  largestOf,
  meanOf,
  powerOf,
  resample,
  smallestOf,
  stepsOf,
  type Field,
} from './resample.js';
import { showAngle } from './theta-grid.js';

/** Rounded steps, such as 51.4 for 360/7, miss their φ by less than this, in degrees. */
const PHI_TOLERANCE = 0.3;
/** Cuts that are unevenly spaced are interpolated across gaps up to this, in degrees. */
const WIDEST_GAP = 30;
/** A feed is polarized along x or y if the other component has less than this share on its axis. */
const MOST_CROSS_POLAR = 0.003;

interface Turn {
  /** Evenly spaced over a full turn of φ. */
  cuts: HalfCut[];
  warnings: Warning[];
}

/** The step from each cut to the next, the last around to the first. */
const gapsOf = (cuts: HalfCut[]): number[] =>
  stepsOf([...cuts.map(({ phi }) => phi), cuts[0].phi + 360]);

/** A tenth of the usual step, since a repeat lies far closer than that. */
function toleranceOf(cuts: HalfCut[]): number {
  return Math.min(PHI_TOLERANCE, largestOf(gapsOf(cuts)) / 10, 36 / cuts.length);
}

/** Sorts by φ. Of the cuts at one φ, the earliest stays. */
export function distinctCuts(cuts: HalfCut[]): HalfCut[] {
  const rank = new Map(cuts.map((cut, i) => [cut, i]));
  const sorted = cuts.toSorted((a, b) => a.phi - b.phi);
  const tolerance = toleranceOf(sorted);
  const earlier = (a: HalfCut, b: HalfCut): HalfCut =>
    (rank.get(a) ?? 0) <= (rank.get(b) ?? 0) ? a : b;
  const kept: HalfCut[] = [];
  for (const cut of sorted) {
    const last = kept.length - 1;
    if (last >= 0 && cut.phi - kept[last].phi <= tolerance) kept[last] = earlier(kept[last], cut);
    else if (last >= 0 && kept[0].phi + 360 - cut.phi <= tolerance) continue;
    else kept.push(cut);
  }
  return kept;
}

function isEven(cuts: HalfCut[]): boolean {
  const tolerance = toleranceOf(cuts);
  return (
    cuts.length > 2 &&
    cuts.every(({ phi }, j) => Math.abs(phi - cuts[0].phi - (360 * j) / cuts.length) <= tolerance)
  );
}

function cutAt(cuts: HalfCut[], phi: number): HalfCut | undefined {
  return cuts.find((cut) => Math.abs(wrapPhi(cut.phi - phi + 180) - 180) <= 0.05);
}

function derive(from: HalfCut, phi: number, field: (own: Field, i: number) => Field): HalfCut {
  return { phi: wrapPhi(phi), thetas: from.thetas, fields: from.fields.map(field) };
}

/**
 * Two planes miss the cross-polar field between them. A round horn's field is a mean plus a part in
 * 2φ, and that part turns by a right angle as φ moves by 45°.
 */
function withDiagonals(cuts: HalfCut[]): HalfCut[] {
  return cuts.flatMap((cut, j) => {
    const diagonal = derive(cut, cut.phi + 45, (_, i) => {
      const [a, b, c, d] = [0, 1, 2, 3].map((k) => cuts[(j + k) % 4].fields[i]);
      const [xRe, xIm, yRe, yIm] = blend([1, a], [-1, b], [1, c], [-1, d]);
      const [near, far] = [1 + Math.SQRT2, 1 - Math.SQRT2].map((weight) => weight / 4);
      return blend([near, a], [near, b], [far, c], [far, d], [1 / 4, [-yRe, -yIm, xRe, xIm]]);
    });
    return [cut, diagonal];
  });
}

/** The images of cuts that span a quadrant or a half turn between the principal planes. */
function imagesOf(cuts: HalfCut[]): { images: HalfCut[]; assumed: string } | undefined {
  const gaps = gapsOf(cuts);
  const widest = largestOf(gaps);
  const first = cuts[(gaps.indexOf(widest) + 1) % cuts.length];
  const near = (angle: number, due: number): boolean => Math.abs(angle - due) <= PHI_TOLERANCE;
  const quadrant =
    near(widest, 270) || (near(widest, 90) && gaps.filter((gap) => near(gap, 90)).length >= 2);
  if (!near(wrapPhi(first.phi + 45) % 90, 45) || !(quadrant || near(widest, 180))) return undefined;

  const axis = meanOf(cuts.map(({ fields }) => fields[0]));
  const xShare = powerOf(axis.slice(0, 2)) / powerOf(axis);
  const opposite = quadrant ? cuts.map((cut) => ({ ...cut, phi: wrapPhi(cut.phi + 180) })) : [];
  if (Math.min(xShare, 1 - xShare) <= MOST_CROSS_POLAR) {
    // In a mirror the co-polar field stays, and the cross-polar one changes sign.
    const signs = xShare > 0.5 ? [1, 1, -1, -1] : [-1, -1, 1, 1];
    const mirrored = [...cuts, ...opposite].map((cut) =>
      derive(cut, 2 * first.phi - cut.phi, (field) => field.map((part, k) => part * signs[k])),
    );
    return { images: [...opposite, ...mirrored], assumed: 'mirror symmetry' };
  }
  const last = cutAt(cuts, first.phi + 90);
  if (!last) return undefined;
  const turned = [...cuts, ...opposite].map((cut) =>
    quadrant
      ? derive(cut, cut.phi + 90, (own, i) =>
          blend([1, first.fields[i]], [1, last.fields[i]], [-1, own]),
        )
      : derive(cut, cut.phi + 180, (own) => own),
  );
  return { images: [...opposite, ...turned], assumed: 'the symmetry of a round horn' };
}

function evened(cuts: HalfCut[]): HalfCut[] {
  const ring = [-360, 0, 360].flatMap((turn) => cuts.map(({ phi }) => phi + turn));
  const phis = Array.from({ length: 2 * cuts.length }, (_, j) => (180 * j) / cuts.length);
  const { thetas } = cuts[0];
  const rings = thetas.map((_, i) =>
    resample(
      ring,
      ring.map((_phi, j) => cuts[j % cuts.length].fields[i]),
      phis,
    ),
  );
  return phis.map((phi, j) => ({ phi, thetas, fields: rings.map((fields) => fields[j]) }));
}

function refuseSector(cuts: HalfCut[]): never {
  const gaps = gapsOf(cuts);
  const { phi } = cuts[gaps.indexOf(largestOf(gaps))];
  const reason =
    `the pattern has no cut from φ = ${showAngle(phi)} to ${showAngle(phi + largestOf(gaps))}: is the file cut off? ` +
    'Expected even steps over a full turn of φ or, for a symmetric feed, from 0 to 90° or 180°';
  throw new ReflectorError('invalid-input', reason);
}

/** Completes distinct half cuts on the same θ to a full turn of φ in even steps. */
export function fullTurn(given: HalfCut[]): Turn {
  const warnings: Warning[] = [];
  let cuts = given;
  const symmetry = isEven(given) ? undefined : imagesOf(given);
  if (symmetry) {
    cuts = distinctCuts([...given, ...symmetry.images]);
    const message = `The pattern covers only part of a turn of φ. The rest is filled in by ${symmetry.assumed}.`;
    warnings.push({ code: 'feed-symmetry', message });
  }
  if (isEven(cuts) && cuts.length === 4) {
    const message =
      'The pattern is given in two planes. The rest is filled in as for a round horn.';
    return {
      cuts: distinctCuts(withDiagonals(cuts)),
      warnings: [{ code: 'feed-symmetry', message }],
    };
  }
  if (isEven(cuts)) return { cuts, warnings };
  const gaps = gapsOf(cuts).sort((a, b) => b - a);
  // One gap wider than steps that are otherwise even is where cuts are lost.
  const lost = gaps[0] > 1.5 * gaps[1] && gaps[1] < 1.1 * smallestOf(gaps);
  if (gaps[0] > WIDEST_GAP || lost) refuseSector(given);
  const message = 'The cuts are unevenly spaced in φ, and are interpolated onto even steps.';
  return { cuts: evened(cuts), warnings: [...warnings, { code: 'feed-uneven-cuts', message }] };
}
