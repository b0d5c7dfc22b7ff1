import { refuse } from '../refusals.js';
import type { CellNumber, DecimalMark } from './cell-number.js';
import { excerpt, type Delimiter } from './rows.js';

interface Sighting {
  cell: string;
  line: number;
}

/** What the cells of a table have shown of its decimal mark: the first of each kind. */
export interface MarkEvidence {
  certain: Partial<Record<DecimalMark, Sighting>>;
  ambiguous: Partial<Record<DecimalMark, Sighting>>;
  grouped: boolean;
}

const NAMES = { '.': 'point', ',': 'comma' };
const OTHER = { '.': ',', ',': '.' } as const;

export function noteMark(seen: MarkEvidence, number: CellNumber, cell: string, line: number): void {
  if (!number.mark) return;
  (number.ambiguous ? seen.ambiguous : seen.certain)[number.mark] ??= { cell, line };
  if (number.grouped) seen.grouped = true;
}

function refuseCell({ cell, line }: Sighting, reason: string, path?: string): never {
  refuse(`${excerpt(cell)} ${reason}`, { line, path });
}

function markShown({ certain, ambiguous }: MarkEvidence, delimiter: Delimiter): DecimalMark {
  const [point, comma] = [certain['.'], certain[',']];
  if (point && comma) return point.line <= comma.line ? '.' : ',';
  if (point) return '.';
  if (comma) return ',';
  const doubt = ambiguous[','];
  if (!doubt) return '.';
  // Semicolons are what spreadsheets write where the comma is the decimal mark.
  if (delimiter === ';' && !ambiguous['.']) return ',';
  const [decimal, thousands] = ['.', ''].map((mark) => doubt.cell.replace(',', mark));
  const reason = `may be ${decimal} or ${thousands}, and no other number tells which`;
  return refuseCell(doubt, `${reason}: say which mark is the decimal one`, 'decimalMark');
}

/** The table's one decimal mark. Refuses a table that mixes the two, or leaves a doubt. */
export function settleMark(
  seen: MarkEvidence,
  delimiter: Delimiter,
  stated?: DecimalMark,
): DecimalMark {
  const mark = stated ?? markShown(seen, delimiter);
  const other = OTHER[mark];
  const stray = seen.certain[other] ?? (seen.grouped || stated ? undefined : seen.ambiguous[other]);
  if (!stray) return mark;
  const example = seen.certain[mark];
  const source = example ? `, as in ${excerpt(example.cell)} on line ${example.line}` : '';
  return refuseCell(stray, `has a decimal ${NAMES[other]}; expected a ${NAMES[mark]}${source}`);
}
