import { refuse } from '../error.js';
import { formatQuantity } from './quantity.js';
import { suggestUnit } from './validation.js';

export const meters = (value: number): string => formatQuantity(value, 'length');

export function requireLength(
  path: string,
  value: number,
  min: number,
  max: number,
  why: string,
): void {
  const slack = 1e-12 * Math.abs(value);
  if (value >= min - slack && value <= max + slack) return;
  const hint = Math.abs(value) >= 0.05 ? suggestUnit(value, 'length', { min, max }) : '';
  refuse(
    path,
    `expected ${meters(min)} to ${meters(max)} (${why}), but got ${meters(value)}${hint}`,
  );
}
