import { formatQuantity, type Design, type Dimension } from '@reflector/core';
import type { PartialInput } from '../../base/design-input.js';

/** The values that a slider offers: even steps, or a list for ranges of several decades. */
export type Slider = { min: number; max: number; step: number } | { stops: readonly number[] };

/** What a field shows and how it is edited. */
export interface Control {
  id: string;
  label: string;
  /** A short explanation of the quantity. */
  help: string;
  dimension?: Dimension;
  slider?: Slider;
  /** Makes it a list to choose from: the label of each value. */
  choices?: Record<string, string>;
  /** What an empty field means. */
  placeholder?: string;
  /** Takes a line of its own. */
  wide?: boolean;
}

/** A field of the design. */
export interface Field extends Control {
  /** A number is in SI units. */
  read: (design: Design) => number | string | undefined;
  /** The unchecked design with this field set. Nothing typed is `undefined`. */
  write: (design: Design, text: string | undefined) => PartialInput;
}

const TYPED_DIGITS = 10;

/** A value as the field shows it, in text that it can read again. */
export function showValue(
  value: number | string | undefined,
  dimension: Dimension = 'number',
): string {
  if (typeof value !== 'number') return value ?? '';
  return formatQuantity(value, dimension, dimension === 'frequency' ? TYPED_DIGITS : 6);
}

const STOPS_IN_A_DECADE = [
  10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 32, 35, 38, 40, 45, 50, 55, 60, 65, 70,
  75, 80, 90,
];

/** Round values from `min` to `max`, about evenly spaced on a log scale. */
export function logStops(min: number, max: number): Slider {
  const stops = [];
  for (let power = Math.floor(Math.log10(min)) - 1; 10 ** (power + 1) <= max; power++) {
    stops.push(...STOPS_IN_A_DECADE.map((digits) => Number(`${digits}e${power}`)));
  }
  return { stops: stops.filter((stop) => stop >= min && stop <= max) };
}
