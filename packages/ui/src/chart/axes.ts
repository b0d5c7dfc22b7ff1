import { format } from 'd3-format';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { Axis, Pair } from './chart.js';
import { segment, type Box, type Measure, type Shape } from './shapes.js';

export interface Tick {
  value: number;
  label: string;
}

const formatTick = format('~g');

export function scaleOf({ domain, log }: Axis, range: Pair): (value: number) => number {
  return log ? scaleLog(domain, range) : scaleLinear(domain, range);
}

function logTicks(domain: Pair, count: number): number[] {
  const all = scaleLog(domain, [0, 1]).ticks(20);
  const leading = (digits: string): number[] =>
    all.filter((value) => digits.includes(value.toExponential(0).charAt(0)));
  return (
    ['123456789', '1235', '125', '13'].map(leading).find((t) => t.length <= count + 2) ??
    leading('1')
  );
}

/** About `count` round values of an axis. */
export function ticksOf({ domain, log, whole, categories }: Axis, count: number): Tick[] {
  if (categories) return categories.map((label, value) => ({ value, label }));
  const linear = scaleLinear(domain, [0, 1]);
  // Within one decade, round values are those of a linear axis.
  const values = log && domain[1] >= 10 * domain[0] ? logTicks(domain, count) : linear.ticks(count);
  const label = log ? formatTick : linear.tickFormat(count, whole ? 'd' : 'f');
  return values
    .filter((value) => !whole || Number.isInteger(value))
    .map((value) => ({ value, label: label(value) }));
}

/** The most ticks along a width whose labels keep clear of each other. */
export function fittingTicks(axis: Axis, width: number, measure: Measure): Tick[] {
  const scale = scaleOf(axis, [0, width]);
  for (let count = Math.max(3, Math.round(width / 70)); ; count--) {
    const ticks = ticksOf(axis, count);
    const clear = ticks.slice(1).every(({ value, label }, i) => {
      const room = scale(value) - scale(ticks[i].value);
      return room > (measure(label) + measure(ticks[i].label)) / 2 + 8;
    });
    if (clear || count === 1) return ticks;
  }
}

const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;

/** The grid, the tick labels and the titles of both axes. `titleX` places the upright title. */
export function axisShapes(
  { x, y }: { x: Axis; y: Axis },
  ticks: { x: Tick[]; y: Tick[] },
  { left, top, right, bottom }: Box,
  titleX: number,
  withGrid: boolean,
): Shape[] {
  const [toX, toY] = [scaleOf(x, [left, right]), scaleOf(y, [bottom, top])];
  const columns = ticks.x.map(({ value }) => crisp(toX(value)));
  const rows = y.categories ? [] : ticks.y.map(({ value }) => crisp(toY(value)));
  const grid = [
    ...columns.map((at) => segment(at, top, at, bottom)),
    ...rows.map((at) => segment(left, at, right, at)),
  ];
  const spine = [
    segment(left, crisp(bottom), right, crisp(bottom)),
    ...columns.map((at) => segment(at, bottom, at, bottom + 4)),
    ...(withGrid ? [] : rows.map((at) => segment(left - 4, at, left, at))),
  ];
  return [
    { d: withGrid ? grid.join('') : '', stroke: 'border', width: 1, opacity: 0.75 },
    { d: spine.join(''), stroke: 'muted', width: 1 },
    ...ticks.x.map(({ value, label }): Shape => {
      return { text: label, x: toX(value), y: bottom + 14, ink: 'muted', anchor: 'middle' };
    }),
    ...ticks.y.map(({ value, label }): Shape => {
      const ink = y.categories ? 'text' : 'muted';
      return { text: label, x: left - 7, y: toY(value), ink, anchor: 'end' };
    }),
    { text: x.label, x: (left + right) / 2, y: bottom + 33, ink: 'text', anchor: 'middle' },
    {
      text: y.label,
      x: titleX,
      y: (top + bottom) / 2,
      ink: 'text',
      anchor: 'middle',
      turned: true,
    },
  ];
}
