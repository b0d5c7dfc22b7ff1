import { type EnvelopeTable } from '@reflector/core';
import { refuse } from '../refusals.js';
import { readColumns, readTable } from '../text/read-table.js';

const GAIN = /gain|level|limit|db/i;
const RADIANS = /\brad(?:ians?)?\b/i;
const RELATIVE = /relative|normali[sz]ed|\bdB[cr]\b/i;

/**
 * Reads a sidelobe envelope from two columns: degrees off the beam, and the most gain in dBi.
 * Headings may put them in the other order.
 */
export function readEnvelope(content: string | Uint8Array, name?: string): EnvelopeTable {
  const table = readTable(content, 2);
  const { numericColumns, headingLine, bodyLine } = table;
  if (numericColumns.length !== 2) {
    const reason = `expected two columns of numbers, the angle in degrees and the gain in dBi, but found ${numericColumns.length}`;
    refuse(reason, { line: bodyLine });
  }
  const headingOf = (column: number): string => table.headings[column] ?? '';
  const [left, right] = numericColumns;
  const swapped = GAIN.test(headingOf(left)) && !GAIN.test(headingOf(right));
  const columns = swapped ? [right, left] : [left, right];
  if (RADIANS.test(headingOf(columns[0])))
    refuse('expected angles in degrees', { line: headingLine });
  if (RELATIVE.test(headingOf(columns[1]))) {
    refuse("expected gains in dBi, not levels against the peak. Add the antenna's gain to each", {
      line: headingLine,
    });
  }

  const { values, lines } = readColumns(table, columns);
  const [thetaDeg, gainDbi] = [0, 1].map((part) =>
    Array.from(lines, (_, row) => values[2 * row + part]),
  );
  thetaDeg.forEach((angle, row) => {
    if (angle < 0 || angle > 180) {
      refuse(`expected an angle off the beam from 0 to 180, but got ${angle}`, {
        line: lines[row],
      });
    }
    if (angle < thetaDeg[row - 1]) {
      refuse(`expected rising angles, but ${angle} follows ${thetaDeg[row - 1]}`, {
        line: lines[row],
      });
    }
  });
  if (thetaDeg[0] === thetaDeg.at(-1))
    refuse('expected at least two different angles', { line: bodyLine });
  return { ...(name === undefined ? {} : { name }), thetaDeg, gainDbi };
}
