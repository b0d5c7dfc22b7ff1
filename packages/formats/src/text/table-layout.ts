import { ReflectorError } from '@reflector/core';
import { looksNumeric } from './cell-number.js';
import { forEachRow, type Delimiter, type Row } from './rows.js';

/** The shape that most rows at the top of a table share. */
export interface Layout {
  delimiter: Delimiter;
  /** The number of cells in a row. */
  width: number;
  /** The columns that hold numbers, counted from 0. */
  numericColumns: number[];
  /** The rows that have this shape. */
  regular: Row[];
  /** All the rows that were looked at. */
  top: Row[];
  /** The rows' own labels start with #, so that sign opens no comment. */
  hashLabels: boolean;
}

const TOP_LINES = 500;
const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',', ' '];
const COMMENT = /^(#|\/\/|%|!|```)/;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const RULE = /^[-=_:+]*$/;

export const countNumbers = ({ cells }: Row): number => cells.filter(looksNumeric).length;

/** Whether a row is a comment, or a rule drawn under the headings. */
export function isRemark({ cells }: Row, hashLabels: boolean): boolean {
  const [first] = cells;
  if (first.startsWith('#') && (hashLabels || SPREADSHEET_ERROR.test(first))) {
    return !cells.some(looksNumeric);
  }
  if (COMMENT.test(first)) return true;
  return cells.every((cell) => RULE.test(cell)) && cells.some((cell) => cell.length > 2);
}

function commonestWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? 0;
}

function layoutWith(text: string, delimiter: Delimiter, leastNumbers: number): Layout {
  const top: Row[] = [];
  forEachRow(text, delimiter, (row) => top.push(row));
  const numeric = top.filter((row) => countNumbers(row) >= leastNumbers);
  const hashLabels = numeric.length > 0 && numeric.every(({ cells }) => /^#\w+$/.test(cells[0]));
  const candidates = numeric.filter((row) => !isRemark(row, hashLabels));
  const width = commonestWidth(candidates);
  const alike = candidates.filter(({ cells }) => cells.length === width);
  const numericColumns = Array.from({ length: width }, (_, column) => column).filter(
    (column) => alike.filter(({ cells }) => looksNumeric(cells[column])).length > alike.length / 2,
  );
  const regular = alike.filter(
    ({ cells }) => numericColumns.filter((c) => looksNumeric(cells[c])).length >= leastNumbers,
  );
  return { delimiter, width, numericColumns, regular, top, hashLabels };
}

function refuseAsNoTable(layouts: Layout[], leastNumbers: number): never {
  const rows = layouts.flatMap(({ top }) => top);
  if (rows.length === 0) throw new ReflectorError('invalid-input', 'the file is empty');
  const openQuote = layouts.map(({ top }) => top.find((row) => row.badQuotes));
  if (openQuote.every(Boolean)) {
    throw new ReflectorError('invalid-input', 'a quote is not closed', openQuote[0]);
  }
  const fullest = rows.reduce((a, b) => (countNumbers(b) > countNumbers(a) ? b : a));
  const found = countNumbers(fullest);
  const reason =
    `expected rows of at least ${leastNumbers} numbers, parted by commas, semicolons, tabs or ` +
    `spaces, but found ${found ? `only ${found}` : 'no numbers'}`;
  throw new ReflectorError('invalid-input', reason, found ? { line: fullest.line } : {});
}

/** Finds the delimiter under which most rows at the top of the text are alike. */
export function findLayout(text: string, leastNumbers: number): Layout {
  const start = text.trimStart();
  const top =
    text.slice(0, text.length - start.length) +
    start.slice(0, 1e6).split('\n', TOP_LINES).join('\n');
  const layouts = DELIMITERS.map((delimiter) => layoutWith(top, delimiter, leastNumbers));
  const most = Math.max(...layouts.map(({ regular }) => regular.length));
  if (most === 0) refuseAsNoTable(layouts, leastNumbers);
  const [first, ...others] = layouts.filter(({ regular }) => regular.length >= 0.8 * most);
  const spaced = others.find(({ delimiter }) => delimiter === ' ');
  // In "1,5 2,5 3,5" the commas belong to the numbers.
  const commasInNumbers = spaced?.regular.some(({ cells }) =>
    cells.some((cell) => cell.includes(',') && looksNumeric(cell)),
  );
  return first.delimiter === ',' && spaced && commasInNumbers ? spaced : first;
}
