import Papa from 'papaparse';

// A spreadsheet runs text that starts with one of these signs, unless it is just a number.
const FORMULA = /^(?![+-]\d+(\.\d+)?(e[+-]?\d+)?$)[=+\-@\t\r]/i;

/**
 * Writes a table as comma-separated text. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe. A missing or non-finite value is an empty cell.
 */
export function writeCsv(
  headings: readonly string[],
  rows: readonly (readonly (string | number | boolean | undefined)[])[],
): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? undefined : cell)),
  );
  return `${Papa.unparse([headings, ...cells], { newline: '\n', escapeFormulae: FORMULA })}\n`;
}
