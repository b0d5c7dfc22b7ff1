import { parseDesign, ReflectorError } from '@reflector/core';
import fc from 'fast-check';
import { strToU8, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  decodeDesignLink,
  encodeDesignLink,
  readDesignFile,
  readDesignInput,
  readFeed,
  writeDesignFile,
} from '../src/index.js';
import released from './fixtures/version-1.json';
import { ffd, lopsided, range, refusalOf, roundHorn, worstMiss } from './pattern-files.js';

const PLAIN = '{\n"diameter": "50 cm",\n"fOverD": 0.5,\n"gores": 30,\n"frequency": "11 GHz"\n}\n';
const withLine = (line) => PLAIN.replace('\n}', `,\n${line}\n}`);
const HORN = ffd([roundHorn([1, 0, 0, 0]), lopsided]);
const linkOf = (bytes) => `v1.${Buffer.from(zlibSync(bytes)).toString('base64url')}`;

// Users keep such files and links. Add to the fixture, but never change what is in it.
describe.each(Object.entries(released))('version 1: %s', (_, { file, link, meaning }) => {
  test('the file opens', () => {
    expect(readDesignFile(JSON.stringify(file)).design).toEqual(meaning);
  });

  test('the link opens, alone or in an address', () => {
    for (const before of ['', '#', 'https://example.org/?a=1#', 'https://example.org/#design=']) {
      expect(decodeDesignLink(before + link)).toEqual(meaning);
    }
  });

  test('what we write reads back', () => {
    expect(readDesignFile(writeDesignFile(file)).design).toEqual(meaning);
    expect(decodeDesignLink(encodeDesignLink(file))).toEqual(meaning);
  });
});

describe('a feed in a file of its own', () => {
  const readFile = (name) =>
    strToU8({ 'feeds/horn.ffd': HORN, 'bad.ffd': HORN.replace('E+0', 'x') }[name]);
  const open = (feed) =>
    readDesignFile(withLine(`"feed": {"kind": "table", ${feed}}`), { readFile });

  test('version 1: file, set and phaseCenter', () => {
    expect(
      open('"file": "feeds/horn.ffd", "set": 1, "phaseCenter": "-5 mm"').design.feed,
    ).toMatchObject({
      kind: 'table',
      table: { name: 'horn.ffd', frequency: 10e9 },
      phaseCenter: -0.005,
    });
  });

  test("is read at the design's frequency", () => {
    const { feed } = open('"file": "feeds/horn.ffd"').design;
    expect(feed.phaseCenter).toBe('auto');
    expect(worstMiss(feed.table, lopsided)).toBeLessThan(1e-8);
  });

  test('may come from the changes, and follows their frequency', () => {
    const changes = { frequency: '10 GHz', feed: { kind: 'table', file: 'feeds/horn.ffd' } };
    expect(readDesignFile(PLAIN, { changes, readFile }).design.feed.table.frequency).toBe(10e9);
  });

  test.each([
    ['"file": "bad.ffd"', /^line 6: feed\.file: bad\.ffd: line 5: /],
    ['"file": "feeds/horn.ffd", "set": 3', /feed\.set: .*1: 10 GHz, 2: 11 GHz/],
    ['"file": "feeds/horn.ffd", "phaseCentre": 0', /Did you mean "phaseCenter"/],
    ['"file": 3', /feed\.file: expected the name/],
  ])('%s is refused', (feed, message) => {
    expect(refusalOf(() => open(feed)).message).toMatch(message);
  });

  test('is refused where there are no files', () => {
    const text = withLine('"feed": {"kind": "table", "file": "horn.cut"}');
    expect(refusalOf(() => readDesignFile(text)).message).toMatch(/"horn.cut" cannot be opened/);
  });
});

describe('a design file', () => {
  test.each([
    ['comments and a last comma', withLine('// "gores": 12\n/* none */')],
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le')],
    ['a Windows code page', Buffer.from(PLAIN.replace('50 cm', '500000 µm'), 'latin1')],
  ])('may have %s', (_, content) => {
    expect(readDesignFile(content)).toEqual(readDesignFile(PLAIN));
  });

  test.each([
    [withLine('"gores": 12'), /^line 6: gores: .*line 4/],
    [withLine('"polarisation": "x"'), /^line 6: .*"polarization"/],
    [withLine('"__proto__": {}'), /^line 6: __proto__: unknown key/],
    [withLine('"surface": {\n"pillow": "a lot"}'), /^line 7: surface\.pillow: /],
    [withLine('"version": 2, "colour": 1'), /^line 6: version: .*upgrade/],
    [PLAIN.replace('0.5', '0,5'), /^line 3: .*decimal point/],
    [PLAIN.replace('"50 cm"', '“50 cm”'), /^line 2: .*straight double quotes/],
    [PLAIN.replace('30,', '30'), /^line 5: expected a comma/],
    [PLAIN.slice(0, -3), /^line 5: .*the end of the file/],
    ['['.repeat(100_000), /nested 8 deep/],
    ['[]', /one JSON object/],
    [' ', /empty/],
  ])('fault %# names its place', (text, message) => {
    expect(refusalOf(() => readDesignFile(text)).message).toMatch(message);
  });

  test('changes win, and their faults are not laid on the file', () => {
    const changes = (base) => ({ gores: base.gores + 1, ribFocalLength: 0.3 });
    expect(readDesignFile(PLAIN, { changes }).design).toMatchObject({
      gores: 31,
      ribFocalLength: 0.3,
    });
    expect(refusalOf(() => readDesignFile(PLAIN, { changes: { gores: 2 } }))).toMatchObject({
      path: 'gores',
      line: undefined,
    });
  });

  test('may be read unchecked', () => {
    expect(readDesignInput('{"diameter": "1 m"}').input).toEqual({ diameter: '1 m' });
  });

  test('fuzzing ends in a design or our own error', { timeout: 120_000 }, () => {
    const texts = Object.values(released).map(({ file }) => JSON.stringify(file).split(/([:,])/));
    const word = fc.oneof(fc.json({ maxDepth: 1 }), fc.string({ maxLength: 3 }));
    const property = fc.property(
      fc.constantFrom(...texts),
      fc.nat(),
      word,
      (parts, at, replacement) => {
        try {
          readDesignFile(parts.with(at % parts.length, replacement).join(''));
        } catch (error) {
          expect(error).toBeInstanceOf(ReflectorError);
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});

describe('a link', { timeout: 120_000 }, () => {
  const { link, meaning } = released['as-built'];

  test('carries a feed table whole', () => {
    const { table } = readFeed(
      ffd([lopsided], { thetas: range(0, 180, 2), phis: range(0, 360, 5) }),
    );
    const design = parseDesign({ ...JSON.parse(PLAIN), feed: { kind: 'table', table } });
    const text = encodeDesignLink(design);
    expect(text).toMatch(/^v1\.[\w-]+$/);
    expect(decodeDesignLink(text)).toEqual(design);
  });

  test('cut short or with a wrong letter never gives another design', () => {
    for (let at = 0; at < link.length; at++) {
      refusalOf(() => decodeDesignLink(link.slice(0, at)));
      let design = meaning;
      try {
        design = decodeDesignLink(
          link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(ReflectorError);
      }
      expect(design).toEqual(meaning);
    }
  });

  test('that unpacks past the limit is refused', () => {
    expect(refusalOf(() => decodeDesignLink(linkOf(new Uint8Array(25e6)))).code).toBe('over-limit');
  });

  test('is not made of a table too large for an address', () => {
    const field = Array.from({ length: 4 * 181 * 360 }, (_, i) => Math.sin(i));
    const table = { thetaDeg: range(0, 180, 1), phiCount: 360, field };
    expect(
      refusalOf(() => encodeDesignLink({ ...meaning, feed: { kind: 'table', table } })).code,
    ).toBe('over-limit');
  });

  test('names no file, and a later version by name', () => {
    const json = withLine('"feed": {"kind": "table", "file": "horn.cut"}');
    expect(refusalOf(() => decodeDesignLink(linkOf(strToU8(json)))).path).toBe('feed.file');
    expect(refusalOf(() => decodeDesignLink(link.replace('v1', 'v2'))).message).toMatch(
      /version 2/,
    );
  });
});
