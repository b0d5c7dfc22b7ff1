import { range } from 'd3-array';
import type { ColorScale, Key } from './chart.js';
import { point, rectangle, segment, type Measure, type Shape } from './shapes.js';

const ROW = 20;

export interface Legend {
  shapes: Shape[];
  height: number;
}

function swatch({ ink, symbol }: Key, x: number, y: number): { shape: Shape; width: number } {
  if (symbol === 'dot' || symbol === 'ring') {
    return { shape: point(x + 6, y, ink, symbol), width: 17 };
  }
  if (symbol === 'box') {
    const d = rectangle({ left: x, right: x + 11, top: y - 5.5, bottom: y + 5.5 });
    return { shape: { d, fill: ink }, width: 17 };
  }
  const d = segment(x + 1, y, x + 20, y);
  return { shape: { d, stroke: ink, width: 2, dash: symbol }, width: 26 };
}

/** The keys in rows that wrap at `width`. */
export function layOutKeys(keys: readonly Key[], width: number, measure: Measure): Legend {
  const shapes: Shape[] = [];
  let [x, y] = [0, ROW / 2];
  for (const key of keys) {
    const indent = swatch(key, 0, 0).width;
    const length = indent + measure(key.label);
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW];
    shapes.push(swatch(key, x, y).shape, { text: key.label, x: x + indent, y, ink: 'text' });
    x += length + 14;
  }
  return { shapes, height: keys.length ? y + ROW / 2 : 0 };
}

/** The color scale as a bar between `left` and `right`, with its title above it. */
export function layOutColorBar(
  { label, color, bands, ticks }: ColorScale,
  { left, right, top }: { left: number; right: number; top: number },
  measure: Measure,
): Shape[] {
  const at = (share: number): number => left + share * (right - left);
  const fills = range(bands).map((band): Shape => {
    const [from, to] = [at(band / bands), Math.min(right, at((band + 1) / bands) + 1)];
    const d = rectangle({ left: from, right: to, top: top + 20, bottom: top + 29 });
    return { d, color: color((band + 0.5) / bands) };
  });
  let taken = -Infinity;
  const labels = ticks.flatMap(({ share, label: text }): Shape[] => {
    const half = measure(text) / 2;
    if (at(share) - half < taken + 5) return [];
    taken = at(share) + half;
    return [{ text, x: at(share), y: top + 39, ink: 'muted', anchor: 'middle' }];
  });
  const title: Shape = { text: label, x: at(0.5), y: top + 10, ink: 'text', anchor: 'middle' };
  return [title, ...fills, ...labels];
}

export const COLOR_BAR_HEIGHT = 48;
