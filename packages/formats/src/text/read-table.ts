import { refuse } from '../refusals.js';
import { isMissing, looksNumeric, readCellNumber, type DecimalMark } from './cell-number.js';
import { noteMark, settleMark, type MarkEvidence } from './decimal-marks.js';
import { decodeText } from './decode-text.js';
import { countLines, excerpt, forEachRow, type Row } from './rows.js';
import { findHead, type TableHead } from './table-heading.js';
import { findLayout, isRemark, type Layout } from './table-layout.js';

/** A table whose shape is known. `readColumns` reads its numbers. */
export interface Table extends TableHead, Layout {
  text: string;
  lineCount: number;
}

export interface Columns {
  /** The columns asked for, row after row. */
  values: Float64Array;
  /** The line of each row, counted from 1. */
  lines: Uint32Array;
}

const SUMMARY = /^(grand total|(sub)?totals?|summe?|mean|average|median|std\.? ?dev):?$/i;

/**
 * Finds the delimiter, titles and headings of a table whose rows have at least `leastNumbers`
 * numbers.
 */
export function readTable(content: string | Uint8Array, leastNumbers: number): Table {
  const text = decodeText(content);
  const lineCount = countLines(text);
  const layout = findLayout(text, leastNumbers);
  return { text, lineCount, ...layout, ...findHead(layout, leastNumbers) };
}

/** A cell too few or too many would shift the numbers into the wrong columns. */
function checkShape({ cells, line, badQuotes }: Row, table: Table): void {
  const { width, headings, numericColumns, delimiter } = table;
  if (badQuotes) refuse('a quote is not closed', { line });
  const label = numericColumns[0] > 0 ? cells[0] : '';
  if (SUMMARY.test(label)) refuse(`${excerpt(label)} sums up the table: delete this row`, { line });
  const most = headings.length || width;
  const least = Math.min(most, numericColumns[numericColumns.length - 1] + 1);
  if (cells.length >= least && cells.length <= most) return;
  const spare = cells.slice(most).filter(Boolean);
  const unnamedNotes = cells.length === width && !spare.some(looksNumeric);
  if (cells.length > most && (spare.length === 0 || unnamedNotes)) return;
  const advice =
    spare.length > 0 && delimiter === ',' ? '. A number with a comma in it needs quotes' : '';
  const found = `${cells.length} in ${excerpt(cells.join(delimiter))}`;
  refuse(`expected ${most} cells, but found ${found}${advice}`, { line });
}

function decimalsOf(cell: string): number {
  return /[.,](\d*)(?:e.*)?$/i.exec(cell)?.[0].length ?? 0;
}

/** A file that stops inside its last number shows it by fewer decimals than every row above. */
function checkEnding({ cells, line }: Row, { text, regular, lineCount }: Table): void {
  const column = cells.length - 1;
  if (line < lineCount || !text.endsWith(cells[column])) return;
  const above = regular.filter((row) => row.line < line).map((row) => row.cells[column] ?? '');
  const [usual, ...others] = new Set(above.map(decimalsOf));
  if (above.length < 5 || others.length > 0 || decimalsOf(cells[column]) >= usual) return;
  const reason = `the file seems cut off: it ends in ${excerpt(cells[column])}, with fewer decimals than the rows above`;
  refuse(`${reason}. If that number is whole, end the line`, { line });
}

/** Whether a row has nothing, or a word such as NaN, in place of a number that is asked for. */
function lacksValue(
  { cells, line, badQuotes }: Row,
  table: Table,
  columns: readonly number[],
): boolean {
  const { width, delimiter, lineCount, text, numericColumns } = table;
  // A last line that was not ended may be cut off.
  if (badQuotes || (line === lineCount && cells.length < width && !text.endsWith('\n')))
    return false;
  if (cells.length === width) return columns.some((column) => isMissing(cells[column] ?? ''));
  // Spaces cannot keep an empty cell's place, and a label may stand alone.
  const labelOnly = cells.length === 1 && /\d/.test(cells[0]) && Math.min(...columns) > 0;
  const gapped =
    delimiter === ' ' && numericColumns.some((column) => looksNumeric(cells[column] ?? ''));
  return cells.length <= Math.max(...columns) && (labelOnly || gapped);
}

/**
 * Reads columns, counted from 0, in which every row must have a number. If `skipped` is given, it
 * gets the lines of the rows without a value instead.
 */
export function readColumns(
  table: Table,
  columns: readonly number[],
  decimalMark?: DecimalMark,
  skipped?: number[],
): Columns {
  const { text, lineCount, delimiter, bodyLine, headings, hashLabels } = table;
  const values = new Float64Array(lineCount * columns.length);
  const doubtfulMarks = new Uint8Array(values.length);
  const lines = new Uint32Array(lineCount);
  const seen: MarkEvidence = { certain: {}, ambiguous: {}, grouped: false };
  let count = 0;
  let last: Row | undefined;
  forEachRow(text, delimiter, (row) => {
    const failed = skipped && /^#./.test(row.cells[0]) && isMissing(row.cells[0]);
    if (row.line < bodyLine || (!row.badQuotes && !failed && isRemark(row, hashLabels))) return;
    if (skipped && lacksValue(row, table, columns)) {
      skipped.push(row.line);
      return;
    }
    checkShape(row, table);
    columns.forEach((column, i) => {
      const cell = row.cells[column] ?? '';
      const number = readCellNumber(cell);
      if (!number) {
        const name = headings[column] ? excerpt(headings[column]) : String(column + 1);
        const found = cell ? excerpt(cell) : 'an empty cell';
        refuse(`expected a plain number in column ${name}, but found ${found}`, { line: row.line });
      }
      const at = count * columns.length + i;
      values[at] = number.value;
      if (number.ambiguous) doubtfulMarks[at] = number.mark === ',' ? 2 : 1;
      noteMark(seen, number, cell, row.line);
    });
    lines[count++] = row.line;
    last = row;
  });
  if (last && columns.includes(last.cells.length - 1)) checkEnding(last, table);

  const thousandsMark = settleMark(seen, delimiter, decimalMark) === '.' ? 2 : 1;
  doubtfulMarks.forEach((mark, at) => {
    if (mark === thousandsMark) values[at] = Math.round(values[at] * 1000);
  });
  return { values: values.subarray(0, count * columns.length), lines: lines.subarray(0, count) };
}
