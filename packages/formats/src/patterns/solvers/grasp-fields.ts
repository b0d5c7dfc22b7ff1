import { refuseAt } from '../../refusals.js';
import { readNumbers, type Lines } from '../lines.js';
import type { Basis, PatternSet } from '../pattern-set.js';

const BASES: Partial<Record<number, Basis>> = { 1: 'theta-phi', 2: 'circular', 3: 'ludwig-3' };

/** The head of a set in the components that GRASP's codes ICOMP and NCOMP name. */
export function graspComponents(lines: Lines, icomp: number, ncomp: number): Partial<PatternSet> {
  if (ncomp !== 2 && ncomp !== 3) refuseAt(lines, `expected 2 or 3 for NCOMP, but found ${ncomp}`);
  const basis = BASES[icomp];
  const held =
    icomp >= 4 && icomp <= 9
      ? 'ellipse axes or ratios without the phase that a feed needs'
      : 'components that are not read here';
  return {
    bases: [basis ?? 'ludwig-3'],
    ...(ncomp === 3 && { radialPeak: 0 }),
    ...(!basis && {
      flaw: `ICOMP ${icomp} holds ${held}. Export θ/φ, circular or Ludwig 3 components (ICOMP 1, 2 or 3)`,
    }),
  };
}

/** Reads the row of one direction into a set. */
export function readGraspRow(lines: Lines, set: PatternSet, theta: number, phi: number): void {
  const row = readNumbers(lines, set.radialPeak === undefined ? 4 : 6, 'a row of the field');
  set.samples.push(theta, phi, row[0], row[1], row[2], row[3]);
  if (set.radialPeak !== undefined) {
    set.radialPeak = Math.max(set.radialPeak, Math.hypot(row[4], row[5]));
  }
}
