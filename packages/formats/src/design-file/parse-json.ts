import { ReflectorError } from '@reflector/core';
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { excerpt } from '../text/rows.js';

export interface JsonDocument {
  value: unknown;
  /** The line of each key, by its path, such as `feed.edgeDb`. */
  keyLines: Map<string, number>;
}

const MAX_DEPTH = 8;
const MAX_KEYS = 1000;
const MAX_VALUES = 4_500_000;
const OPTIONS = { allowTrailingComma: true };

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'a plain number, or text in straight double quotes such as "50 cm"',
  PropertyNameExpected: 'a key in double quotes (a number takes a decimal point, not a comma)',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'nothing after the closing }',
  UnexpectedEndOfString: 'a closing quote',
  InvalidEscapeCharacter: 'a path with / or \\\\ in place of each \\',
  InvalidUnicode: 'a path with / or \\\\ in place of each \\',
};

/** Reads JSON, with comments and trailing commas allowed. A key may not be given twice. */
export function parseJson(text: string): JsonDocument {
  if (!text.trim()) throw new ReflectorError('invalid-input', 'the design file is empty');
  const keyLines = new Map<string, number>();
  let depth = 0;
  let values = 0;
  const count = (_offset: number, _length: number, line: number): void => {
    if (depth <= MAX_DEPTH && keyLines.size <= MAX_KEYS && ++values <= MAX_VALUES) return;
    const reason = `a design has at most ${MAX_KEYS} keys and ${MAX_VALUES} values, nested ${MAX_DEPTH} deep`;
    throw new ReflectorError('over-limit', reason, { line: line + 1 });
  };
  const open = (offset: number, length: number, line: number): void => {
    depth++;
    count(offset, length, line);
  };
  const close = (): void => {
    depth--;
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue: (_value, offset, length, line) => {
        count(offset, length, line);
      },
      onObjectProperty: (key, _offset, _length, line, _column, parents) => {
        const place = { path: [...parents(), key.slice(0, 60)].join('.'), line: line + 1 };
        if (key === '__proto__') throw new ReflectorError('invalid-input', 'unknown key', place);
        const first = keyLines.get(place.path);
        if (first) {
          const reason = `this key is already given on line ${first}: keep one`;
          throw new ReflectorError('invalid-input', reason, place);
        }
        keyLines.set(place.path, place.line);
      },
      onError: (code, offset, length, line) => {
        const expected = EXPECTED[printParseErrorCode(code)] ?? 'valid JSON';
        const found = length ? excerpt(text.slice(offset, offset + length)) : 'the end of the file';
        const reason = `expected ${expected}, but found ${found}. A design file is JSON`;
        throw new ReflectorError('invalid-input', reason, { line: line + 1 });
      },
    },
    OPTIONS,
  );
  return { value: parse(text, [], OPTIONS) as unknown, keyLines };
}
