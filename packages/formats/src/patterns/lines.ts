import { ReflectorError } from '@reflector/core';
import { refuseAt } from '../refusals.js';
import { excerpt } from '../text/rows.js';

/** A place in a pattern file, which only moves forward. */
export interface Lines {
  readonly text: string;
  /** Where the next line starts. */
  offset: number;
  /** The number of the line last read, counted from 1. */
  line: number;
  /** Lines that are passed over like blank ones. */
  readonly comment?: RegExp;
  /** How many sets and directions the file has declared so far. */
  sets: number;
  directions: number;
}

const MAX_LINE_LENGTH = 10_000;
/** Squares and sums of numbers up to this stay finite. */
const LARGEST_NUMBER = 1e100;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Fortran writes D for E in double precision, and drops the E before three digits: 0.12-104. */
const FORTRAN = /^([+-]?\d*\.\d+)(?:d([+-]?\d+)|([+-]\d{3}))$/i;
/** Commas are decimal marks where there is no point, and something else parts the numbers. */
const DECIMAL_COMMAS = /^(?=.*\d,\d)(?=.*[\s;])(?!.*(?:\.|,\s))|^[+-]?\d,\d+e[+-]?\d+$/i;
const NOT_FINITE = /^[+-]?(?:nan|inf(?:inity)?)$/i;

export function openLines(text: string, comment?: RegExp): Lines {
  return { text, offset: 0, line: 0, comment, sets: 0, directions: 0 };
}

/** The next line, trimmed, even if it is blank; nothing at the end of the file. */
export function nextLine(lines: Lines): string | undefined {
  const { text, offset } = lines;
  if (offset >= text.length) return undefined;
  const found = text.indexOf('\n', offset);
  const end = found < 0 ? text.length : found;
  lines.offset = end + 1;
  lines.line++;
  if (end - offset <= MAX_LINE_LENGTH) return text.slice(offset, end).trim();
  const reason = `a line of a pattern file may have up to ${MAX_LINE_LENGTH} characters`;
  throw new ReflectorError('over-limit', reason, { line: lines.line });
}

/** The next line that is neither blank nor a comment. */
export function nextFilled(lines: Lines): string | undefined {
  for (;;) {
    const line = nextLine(lines);
    if (line === undefined || (line && !lines.comment?.test(line))) return line;
  }
}

export function peekFilled(lines: Lines): string | undefined {
  return nextFilled({ ...lines });
}

function wordsOf(line: string): string[] {
  const pointed =
    line.includes(',') && DECIMAL_COMMAS.test(line) ? line.replaceAll(',', '.') : line;
  return pointed.split(/[\s,;]+/).filter(Boolean);
}

function numberOf(word: string): number {
  if (PLAIN.test(word)) return Number(word);
  return FORTRAN.test(word) ? Number(word.replace(FORTRAN, '$1e$2$3')) : NaN;
}

/** The numbers on a line; none if it holds anything else. */
export function numbersIn(line = ''): number[] {
  const numbers = wordsOf(line).map(numberOf);
  return numbers.every(Number.isFinite) ? numbers : [];
}

/** A file that stops inside its last number shows it by fewer digits than the rows above. */
function checkEnding(lines: Lines): void {
  const rows = lines.text.slice(-4 * MAX_LINE_LENGTH).split('\n');
  const endings = rows.slice(-4).map((row) => wordsOf(row).at(-1) ?? '');
  const digits = endings.map((word) => /\..*/.exec(word)?.[0].length ?? 0);
  const last = digits.pop() ?? 0;
  const lostExponent = endings.every((word, i) => /e/i.test(word) === i < endings.length - 1);
  if (!lostExponent && !digits.every((count) => count === digits[0] && count > last)) return;
  const reason = `the file seems cut off: it ends in ${excerpt(endings[endings.length - 1])}, with fewer digits than the rows above`;
  refuseAt(lines, `${reason}. If that number is whole, end the line`);
}

/** Reads a line of exactly `count` numbers. Those after the first `used` may be NaN or infinite. */
export function readNumbers(lines: Lines, count: number, what: string, used = count): number[] {
  const line = nextFilled(lines);
  if (line === undefined) refuseAt(lines, `the file is cut off: expected ${what} after this line`);
  const words = wordsOf(line);
  const numbers = words.map(numberOf);
  const bad = words.find(
    (word, i) => !(Math.abs(numbers[i]) <= LARGEST_NUMBER) && (i < used || !NOT_FINITE.test(word)),
  );
  if (bad !== undefined || words.length !== count) {
    const found = bad === undefined ? `${words.length} in ${excerpt(line)}` : excerpt(bad);
    const expected = count === 1 ? 'a number' : `${count} numbers`;
    refuseAt(lines, `expected ${expected} (${what}), but found ${found}`);
  }
  if (lines.offset > lines.text.length && used === count) checkEnding(lines);
  return numbers;
}

export function requireEnd(lines: Lines): void {
  const line = nextFilled(lines);
  if (line === undefined) return;
  refuseAt(lines, `expected the end of the file, as its counts say, but found ${excerpt(line)}`);
}
