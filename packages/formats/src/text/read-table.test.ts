import { ReflectorError } from '@reflector/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, MAX_FILE_BYTES } from './decode-text.js';
import { readColumns, readTable } from './read-table.js';
import { writeCsv } from './write-csv.js';

function read(content, decimalMark?) {
  const table = readTable(content, 3);
  const { values, lines } = readColumns(table, table.numericColumns.slice(0, 3), decimalMark);
  return { ...table, values: [...values], lines: [...lines] };
}

const VALUES = [1.5, -2.25, 1234.5, 4, 5.125, 6];

describe('readTable', () => {
  it.each([
    ['commas', '1.5,-2.25,1234.5\n4,5.125,6\n'],
    ['commas and spaces', '1.5, -2.25, 1234.5\n4, 5.125, 6'],
    ['semicolons and decimal commas', '1,5;-2,25;1234,5\r\n4;5,125;6\r\n'],
    ['thousands points', '1,5;-2,25;1.234,5\n4;5,125;6\n'],
    ['thousands spaces', '1,5;-2,25;1\u00a0234,5\n4;5,125;6\n'],
    ['thousands commas and tabs', '1.5\t-2.25\t1,234.5\n4\t5.125\t6\n'],
    ['quoted decimal commas', '"1,5","-2,25","1234,5"\n4,"5,125",6\n'],
    ['aligned spaces', '  1.5  -2.25  1234.5\n    4  5.125       6 \n'],
    ['spaces and decimal commas', '1,5 -2,25 1234,5\n4 5,125 6\n'],
    ['ragged tabs', '1.5\t\t-2.25\t1234.5\n4\t5.125\t6\n'],
    ['a typeset minus and exponents', '15e-1,−2.25,1.2345D+03\r4,5.125,6\r'],
    [
      'titles, blank rows and labels',
      'Dish 2\n\nName,x,y,z\nA 1,1.5,-2.25,1234.5\n,,,\nB,4,5.125,6',
    ],
    ['padded details', 'Points,2,,\nName,x,y,z\nA,1.5,-2.25,1234.5\nB,4,5.125,6\n'],
    ['comments', '# x y z\n1.5 -2.25 1234.5\n# 7 8 9\n4 5.125 6\n'],
    ['labels with #', '#1,1.5,-2.25,1234.5\n#2,4,5.125,6\n'],
    ['a Markdown table', '| x | y | z |\n|---|---|---|\n|1.5|-2.25|1234.5|\n|4|5.125|6|\n'],
    ['notes on some rows', 'x,y,z,note\n1.5,-2.25,1234.5\n4,5.125,6,"a, b"\n'],
  ])('reads %s', (_, text) => {
    expect(read(text).values).toEqual(VALUES);
  });

  it.each([
    'X (mm),Y (mm),Z (mm)\n1,2,3',
    'X (mm)  Y (mm)  Z (mm)\n1 2 3',
    '# X (mm) Y (mm) Z (mm)\n1 2 3',
    'X;Y;Z\nmm;[mm];(mm)\n1;2;3',
    '"X\n(mm)","Y\n(mm)","Z\n(mm)"\n1,2,3',
  ])('finds the headings of %j', (text) => {
    expect(read(text).headings).toEqual(['X (mm)', 'Y (mm)', 'Z (mm)']);
  });

  it('counts lines as an editor does', () => {
    expect(read('x,y,z,note\n\n1,2,3,"two\nlines"\n4,5,6,\n').lines).toEqual([3, 5]);
  });

  const rows = '1.25,2.25,3.25\n'.repeat(6);
  it.each([
    ['a short row', `${rows}1,2\n${rows}`, /^line 7: expected 3 cells, but found 2/],
    ['a long row', `${rows}1,2,5,3\n`, /^line 7: expected 3 cells, but found 4/],
    ['a stray word', `${rows}oops\n${rows}`, /^line 7: .*"oops"/],
    ['a stray word under the headings', `x,y,z\noops\n${rows}`, /^line 2: .*"oops"/],
    ['a damaged first row', `1,NaN,3\n${rows}`, /^line 1: .*"NaN"/],
    ['a spreadsheet error', `${rows}#DIV/0!,2,3\n`, /^line 7: .*"#DIV\/0!"/],
    ['an empty cell', `x,y,z\n${rows}1,,3\n`, /^line 8: .*"y".*empty/],
    ['a number cut short', `${rows}1.25,2.25,3.2`, /^line 7: the file seems cut off/],
    ['an open quote', `${rows}"1,2,3\n${rows}`, /^line 7: a quote/],
    ['unquoted decimal commas', 'x,y,z\n1,5,2,5,3,5\n', /^line 2: .*needs quotes/],
    ['mixed decimal marks', '1,5;2,5;3,5\n1.5;2;3\n', /^line 2: "1.5" has a decimal point/],
    ['a lone thousands mark', '1,5;2,5;3,5\n1.500;2;3\n', /^line 2: "1.500"/],
    ['an ambiguous comma', '1,234\t2,345\t3,456\n', /^line 1: .*1.234 or 1234/],
    ['a row of totals', 'a,1,2,3\nb,1,2,3\nTotal,2,4,6\n', /^line 3: "Total"/],
    ['too few columns', 'x,y\n1,2\n', /^line 2: .*only 2/],
    ['an empty file', ' \n', /empty/],
    ['too many lines', '\n'.repeat(5_000_001), /up to 5000000 lines/],
    ['too long a line', ','.repeat(100_001), /^line 1: .*100000 characters/],
  ])('refuses %s', (_, text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('takes the decimal mark from the caller', () => {
    expect(read('1,234\t2\t3\n', ',').values).toEqual([1.234, 2, 3]);
    expect(read('1,234\t2\t3\n', '.').values).toEqual([1234, 2, 3]);
  });

  it('reads back what writeCsv wrote', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const table = fc.array(fc.tuple(number, number, number), { minLength: 1 });
    fc.assert(
      fc.property(table, (rows) => {
        expect(read(writeCsv(['x', 'y', 'z'], rows)).values).toEqual(rows.flat());
      }),
      { seed: 1 },
    );
  });
});

describe('decodeText', () => {
  const text = 'x (µm)\n1';
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 without', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['a Windows code page', Buffer.from(text.replace('\n', '\r\n'), 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  it('names what is no text', () => {
    expect(() => decodeText(Buffer.from('PK\x03\x04'))).toThrow(/workbook/);
    expect(() => decodeText(new Uint8Array(100))).toThrow(/binary/);
    expect(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow(ReflectorError);
  });
});

describe('writeCsv', () => {
  it('keeps text from running as a formula, and numbers as they are', () => {
    const csv = writeCsv(
      ['=a', 'b,c'],
      [
        [-1.5, '-2+3'],
        ['-4.5', NaN],
      ],
    );
    expect(csv).toBe(`"'=a","b,c"\n-1.5,"'-2+3"\n-4.5,\n`);
  });
});
