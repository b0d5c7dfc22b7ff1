import { parseQuantity, ReflectorError } from '@reflector/core';
import { excerpt } from './rows.js';

export interface UnitOptions {
  /** The unit of the file's lengths: `m`, `cm`, `mm`, `um`, `in`, `ft` or `mil`. */
  unit?: string;
}

export interface LengthUnit {
  /** In ASCII, which every file can hold. */
  name: string;
  meters: number;
}

const NAMES = ['m', 'cm', 'mm', 'um', 'in', 'ft', 'mil'];

/** The unit that a word such as `mm` or `Inches` names, if it names one. */
export function findLengthUnit(word: string): LengthUnit | undefined {
  if (!/^[\p{L}"'″′]+$/u.test(word)) return undefined;
  try {
    const meters = parseQuantity(`1 ${word.replace(/^micromet(er|re)s?$/i, 'um')}`, 'length');
    const name = NAMES.find((known) => parseQuantity(`1 ${known}`, 'length') === meters);
    return name ? { name, meters } : undefined;
  } catch {
    return undefined;
  }
}

export function parseLengthUnit(word: unknown): LengthUnit {
  const unit = findLengthUnit(String(word).trim());
  if (unit) return unit;
  const reason = `expected one of ${NAMES.join(', ')}, but got ${excerpt(String(word))}`;
  throw new ReflectorError('invalid-input', reason, { path: 'unit' });
}

/** A length in m as a number of units, rounded to a power of ten no larger than `step` m. */
export function inUnit(length: number, { meters }: LengthUnit, step = 1e-7): number {
  return Number(
    (length / meters).toFixed(Math.max(0, Math.ceil(Math.log10(meters / step) - 1e-9))),
  );
}
