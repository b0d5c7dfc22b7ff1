import { refuse } from '../../refusals.js';
import { isMissing, readCellNumber } from '../../text/cell-number.js';
import { noteMark, settleMark, type MarkEvidence } from '../../text/decimal-marks.js';
import { excerpt } from '../../text/rows.js';
import { addPoint, type Scan } from './scan.js';

export interface WordLine {
  words: string[];
  /** Counted from 1. */
  line: number;
}

/** The words of each line that has any. */
export function* wordLines(text: string): Generator<WordLine, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content) yield { words: content.split(/\s+/), line };
    start = end + 1;
  }
}

/**
 * Gives a function that adds the point in three words of a line. Programs that heed the locale
 * write decimal commas into these formats, but none parts the thousands.
 */
export function pointAdder(scan: Scan): (row: WordLine, places: readonly number[]) => void {
  const seen: MarkEvidence = { certain: {}, ambiguous: {}, grouped: false };
  const read = ({ words, line }: WordLine, place: number): number => {
    const word = words.at(place);
    const number = readCellNumber(word ?? '');
    if (number && !number.grouped) {
      number.ambiguous = false;
      noteMark(seen, number, words[place], line);
      if (seen.certain[','] && seen.certain['.']) settleMark(seen, ' ');
      return number.value;
    }
    if (word !== undefined && isMissing(word)) return NaN;
    return refuse(`expected numbers for x, y and z, but found ${excerpt(words.join(' '))}`, {
      line,
    });
  };
  return (row, [x, y, z]) => {
    addPoint(scan, read(row, x), read(row, y), read(row, z), row.line);
  };
}
