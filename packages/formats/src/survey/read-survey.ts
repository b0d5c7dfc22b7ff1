import { ReflectorError, type Survey, type Warning } from '@reflector/core';
import {
  findLengthUnit,
  parseLengthUnit,
  type LengthUnit,
  type UnitOptions,
} from '../text/length-unit.js';
import { readColumns, readTable, type Table } from '../text/read-table.js';
import { excerpt } from '../text/rows.js';
import { readHeading } from './column-heading.js';
import { coordinateColumns } from './coordinate-columns.js';

export interface SurveyOptions extends UnitOptions {
  /** The columns of x, y and z, by heading or counted from 1, where the headings do not tell. */
  columns?: readonly (number | string)[];
  /** Needed only if every number could be read both ways, as 1,234 can. */
  decimalMark?: '.' | ',';
}

export interface SurveyFile extends Survey {
  positions: Float64Array;
  lines: Uint32Array;
  /** The columns that were read as x, y and z, counted from 1. */
  columns: number[];
  /** The unit of x in the file. The positions are in m. */
  unit: string;
  warnings: Warning[];
}

const UNIT_LINE = /^\W*(?:length )?units?\W+(\p{L}+)\W*$/iu;

function unitOf({ headings, titles }: Table, column: number, given?: LengthUnit): LengthUnit {
  const heading = headings[column] ?? '';
  const title = titles.find((line) => UNIT_LINE.test(line)) ?? '';
  const inHeading = readHeading(heading).unit;
  const stated = inHeading ?? findLengthUnit(UNIT_LINE.exec(title)?.[1] ?? '');
  const refuse = (reason: string): never => {
    throw new ReflectorError('invalid-input', reason, { path: 'unit' });
  };
  if (stated && given && stated.name !== given.name) {
    refuse(
      `got ${given.name}, but the file says ${excerpt(inHeading ? heading : title)}: correct one of them`,
    );
  }
  const silent = heading
    ? `the heading ${excerpt(heading)} names no unit of length`
    : 'the file states no unit';
  return stated ?? given ?? refuse(`${silent}: say which it is, such as mm, m or in`);
}

/**
 * Reads measured points from a table of x, y and z, for `fitSurvey`. The unit comes from the file
 * or from `unit`, and is never guessed. Up to 200 MB and 5,000,000 lines.
 */
export function readSurvey(content: string | Uint8Array, options: SurveyOptions = {}): SurveyFile {
  const { decimalMark } = options;
  if (![undefined, '.', ','].includes(decimalMark)) {
    throw new ReflectorError('invalid-input', 'expected "." or ","', { path: 'decimalMark' });
  }
  const given = options.unit === undefined ? undefined : parseLengthUnit(options.unit);
  const table = readTable(content, 3);
  const { columns, warnings } = coordinateColumns(table, options.columns);
  const { values, lines } = readColumns(table, columns, decimalMark);
  const units = columns.map((column) => unitOf(table, column, given));
  for (let i = 0; i < values.length; i++) values[i] *= units[i % 3].meters;
  return {
    positions: values,
    lines,
    columns: columns.map((c) => c + 1),
    unit: units[0].name,
    warnings,
  };
}
