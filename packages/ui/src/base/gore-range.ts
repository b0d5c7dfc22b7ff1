import { closedFormLossDb, LIMITS, ReflectorError, type Design } from '@reflector/core';
import { range } from 'd3-array';
import type { Pair } from '../chart/chart.js';

/** A few fixed ranges, so that an axis holds still while a slider moves. */
const RANGES: readonly Pair[] = [
  [3, 30],
  [10, 60],
  [3, 60],
  [20, 120],
  [10, 120],
  [3, 120],
  [40, 250],
  [3, 250],
  [80, 500],
  [3, 500],
  [3, LIMITS.gores.max],
];

/** A range that holds the design, and the number of gores at which it meets the budget. */
export function suitableGores(design: Design, maxLossDb: number): Pair {
  const loss = (gores: number): number => closedFormLossDb({ ...design, gores });
  const own = design.gores === 'solid' ? [] : [design.gores];
  const fits = ([from, to]: Pair): boolean =>
    own.every((gores) => gores >= from && gores <= to) &&
    loss(0.7 * to) < maxLossDb &&
    (from === LIMITS.gores.min || loss(1.4 * from) > maxLossDb);
  return RANGES.find(fits) ?? RANGES[RANGES.length - 1];
}

/** Reads a range such as `"10:60"`. */
export function readGoresRange(given: string): Pair {
  const [from, to] = (/^\s*(\d+)\s*:\s*(\d+)\s*$/.exec(given) ?? []).slice(1).map(Number);
  if (from >= LIMITS.gores.min && to > from && to <= LIMITS.gores.max) return [from, to];
  const reason = `expected two rising numbers from 3 to 1000, such as "10:60", but got "${given.slice(0, 60)}"`;
  throw new ReflectorError('invalid-input', reason, { path: 'gores-range' });
}

/** At most `count` whole numbers over a range, closer together where the loss changes fastest. */
export function sampleGores([from, to]: Pair, count: number): number[] {
  if (to - from < count) return range(from, to + 1);
  const spread = range(count).map((i) => from * (to / from) ** (i / (count - 1)));
  return [...new Set(spread.map(Math.round))];
}
