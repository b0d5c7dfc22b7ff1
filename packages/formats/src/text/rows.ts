import { ReflectorError } from '@reflector/core';
import Papa from 'papaparse';

/** A space stands for any run of spaces and tabs. */
export type Delimiter = '\t' | ';' | ',' | '|' | ' ';

export interface Row {
  /** Trimmed, and without quotes. */
  cells: string[];
  /** Where the row starts, counted from 1. */
  line: number;
  /** A quote is left open, so the row may have swallowed those below it. */
  badQuotes: boolean;
}

const MAX_LINES = 5_000_000;
const MAX_LINE_LENGTH = 100_000;

/** The number of lines. Refuses a text with too many or too long ones, before any is split. */
export function countLines(text: string): number {
  let line = 0;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (++line > MAX_LINES) {
      throw new ReflectorError('over-limit', `a table may have up to ${MAX_LINES} lines`);
    }
    if (end - start > MAX_LINE_LENGTH) {
      const reason = `a line of a table may have up to ${MAX_LINE_LENGTH} characters`;
      throw new ReflectorError('over-limit', reason, { line });
    }
    start = end + 1;
  }
  return line;
}

/** Calls `visit` with each row that is not blank. */
export function forEachRow(text: string, delimiter: Delimiter, visit: (row: Row) => void): void {
  const hasQuotes = text.includes('"');
  let line = 1;
  Papa.parse<string[]>(delimiter === ' ' ? text.replaceAll('\t', ' ') : text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      const trimmed = data.map((cell) => cell.trim());
      // Papa Parse keeps the quotes of a cell that follows a space.
      const bare = hasQuotes ? trimmed.map((cell) => cell.replace(/^"(.*)"$/, '$1')) : trimmed;
      const cells = delimiter === ' ' ? bare.filter(Boolean) : bare;
      if (cells.some(Boolean)) visit({ cells, line, badQuotes: errors.length > 0 });
      line += hasQuotes ? data.join('').split('\n').length : 1;
    },
  });
}

/** A cell or a row as an error message shows it. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
