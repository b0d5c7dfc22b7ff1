import type { ComplexField, FarField } from '@reflector/core';
import { writeCsv } from '../text/write-csv.js';

const FIELD_HEADINGS = ['coDbi', 'coPhaseDeg', 'crossDbi', 'crossPhaseDeg'];
/** As in core, an exact null reads −300 dB. */
const LEAST_POWER = 1e-30;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function levelAndPhase({ re, im }: ComplexField, i: number): number[] {
  const level = 10 * Math.log10(Math.max(re[i] ** 2 + im[i] ** 2, LEAST_POWER));
  return [rounded(level, 4), rounded((Math.atan2(im[i], re[i]) * 180) / Math.PI, 3)];
}

function cells({ co, cross }: { co: ComplexField; cross: ComplexField }, i: number): number[] {
  return [...levelAndPhase(co, i), ...levelAndPhase(cross, i)];
}

/**
 * A pattern as CSV, a row for each direction, in dBi and degrees. Outside a map's visible circle
 * the field's cells are empty.
 */
export function writePatternCsv(pattern: FarField): string {
  if (pattern.kind === 'cuts') {
    const rows = pattern.cuts.flatMap((cut) =>
      Array.from(pattern.thetaDeg, (theta, i) => [
        cut.phiDeg,
        rounded(theta, 10),
        ...cells(cut, i),
      ]),
    );
    return writeCsv(['phiDeg', 'thetaDeg', ...FIELD_HEADINGS], rows);
  }
  const { u, v, visible } = pattern;
  const rows = Array.from(visible, (isVisible, i) => [
    rounded(u[i % u.length], 12),
    rounded(v[Math.floor(i / u.length)], 12),
    ...(isVisible ? cells(pattern, i) : FIELD_HEADINGS.map(() => undefined)),
  ]);
  return writeCsv(['u', 'v', ...FIELD_HEADINGS], rows);
}
