import { refuseAt } from '../refusals.js';
import { type Lines } from './lines.js';
import { SAMPLE_WIDTH, type PatternSet } from './pattern-set.js';

const NAMES = ['θ', 'φ'];

/** The values that an angle takes, rising or falling, without those that a fault made. */
function valuesOf(angles: number[]): number[] {
  const counts = new Map<number, number>();
  for (const angle of angles) counts.set(angle, (counts.get(angle) ?? 0) + 1);
  const usual = [...counts.values()].sort((a, b) => a - b)[counts.size >> 1];
  const values = [...counts].filter(([, count]) => count > 1 || usual <= 2).map(([angle]) => angle);
  const rises = angles.filter((angle, i) => angle >= angles[i - 1]).length;
  return values.sort((a, b) => (2 * rises >= angles.length - 1 ? a - b : b - a));
}

/** Checks that rows which carry their own angles fill a grid, so that none is lost or repeated. */
export function checkAngleGrid(samples: number[], rowLines: number[]): void {
  const angles = [0, 1].map((k) => rowLines.map((_, row) => samples[SAMPLE_WIDTH * row + k]));
  const changes = angles.map((list) => list.filter((angle, i) => angle !== list[i - 1]).length);
  const fast = changes[0] >= changes[1] ? 0 : 1;
  const inner = valuesOf(angles[fast]);
  rowLines.forEach((line, row) => {
    const column = row % inner.length;
    const due =
      fast === 0
        ? [inner[column], angles[1][row - column]]
        : [angles[0][row - column], inner[column]];
    const wrong = due.findIndex((angle, k) => angle !== angles[k][row]);
    if (wrong < 0) return;
    const found = `${NAMES[wrong]} = ${due[wrong]}, but found ${angles[wrong][row]}`;
    refuseAt({ line }, `expected ${found}: a row is missing, repeated or out of order`);
  });
  const last = rowLines.length % inner.length;
  if (last === 0) return;
  const reason = `the file is cut off: expected a row for ${NAMES[fast]} = ${inner[last]} after this line`;
  refuseAt({ line: rowLines[rowLines.length - 1] }, reason);
}

/** Fills a set with rows that carry their own angles. `nextSample` gives none after the last. */
export function readAngleRows(
  lines: Lines,
  set: PatternSet,
  nextSample: (count: number) => number[] | undefined,
): PatternSet {
  const rowLines: number[] = [];
  for (let sample = nextSample(0); sample; sample = nextSample(rowLines.length)) {
    set.samples.push(...sample);
    rowLines.push(lines.line);
  }
  checkAngleGrid(set.samples, rowLines);
  return set;
}
