import { refuseAt } from '../../refusals.js';
import { excerpt } from '../../text/rows.js';
import { nextFilled, numbersIn, openLines, readNumbers, type Lines } from '../lines.js';
import { frequencyIn, requireCount, statedFrequency, type PatternSet } from '../pattern-set.js';
import { LARGEST_DB } from './columns.js';
import { planeSet, type Plane } from './plane-set.js';
import { checkAngles } from './read-planes.js';

export const MSI_PLANE = /^"?(horizontal|vertical)"?[\s,;]+"?(\d+)"?[\s,;]*$/i;
const MAX_ROWS = 36_000;

function readPlane(lines: Lines, phi: number, count: number): Plane {
  requireCount(lines, 'the number of rows', count, MAX_ROWS);
  const rowLines: number[] = [];
  const rows = Array.from({ length: count }, () => {
    const row = readNumbers(lines, 2, 'an angle and its dB below the peak');
    if (Math.abs(row[1]) > LARGEST_DB) refuseAt(lines, `${row[1]} is no level in dB`);
    rowLines.push(lines.line);
    return row;
  });
  const angles = rows.map(([angle]) => angle);
  checkAngles(angles, rowLines);
  // Some makers write the minus sign that the format leaves out.
  const sign = rows.reduce((sum, [, level]) => sum + level, 0) < 0 ? 1 : -1;
  return { phi, angles, decibels: rows.map(([, level]) => sign * level) };
}

/** In MHz, unless it has a unit. A range names no one frequency. */
function frequencyOf(lines: Lines, text: string): number | undefined {
  const numbers = numbersIn(text);
  if (numbers.length === 1) return statedFrequency(lines, 1e6 * numbers[0]);
  return frequencyIn(text.replace(/(?<=\d),(?=\d{1,2}\D)/, '.'));
}

/** The one set of an MSI Planet file: keywords, and a horizontal and a vertical cut. */
export function readMsi(text: string): PatternSet[] {
  const lines = openLines(text, /^[\s,;]+$/);
  const planes: Plane[] = [];
  let [frequency, vertical] = [undefined as number | undefined, false];
  for (let line = nextFilled(lines); line !== undefined; line = nextFilled(lines)) {
    const [, name, count] = MSI_PLANE.exec(line) ?? ['', '', ''];
    const phi = /^v/i.test(name) ? 90 : 0;
    if (name && planes.some((plane) => plane.phi === phi)) {
      refuseAt(lines, `expected one ${name} table, but this is a second`);
    }
    if (name) planes.push(readPlane(lines, phi, Number(count)));
    else if (planes.length > 0 && numbersIn(line).length > 0) {
      refuseAt(
        lines,
        `expected a keyword or the end of the file, as the count says, but found ${excerpt(line)}`,
      );
    }
    const stated = /^FREQ\w*[\s,;:=]+(.*)/i.exec(line)?.[1];
    if (stated) frequency = frequencyOf(lines, stated);
    vertical ||= /^POLARI[SZ]ATION[\s,;:=]+V(?:ERT\w*)?[\s,;]*$/i.test(line);
  }
  if (planes.length < 2) {
    refuseAt(lines, 'the file is cut off: expected both a HORIZONTAL and a VERTICAL table');
  }
  planes.sort((a, b) => a.phi - b.phi);
  return [{ line: 1, frequency, ...planeSet(planes, 'range', vertical) }];
}
