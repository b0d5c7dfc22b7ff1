import { ReflectorError } from '@reflector/core';
import { refuse } from '../../refusals.js';
import { MAX_FILE_BYTES } from '../../text/decode-text.js';
import { excerpt } from '../../text/rows.js';
import { BINARY_TYPES, type BinaryType } from './binary-number.js';
import { coordinatesAmong, readCount, splitHeader } from './header.js';
import { addPoint, newScan, refuseAsCutOff, type Scan } from './scan.js';
import { pointAdder, type WordLine } from './text-points.js';

/** Where a coordinate of point i lies: at `start` + i × `stride` bytes. */
interface Column {
  type: BinaryType;
  start: number;
  stride: number;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** LZF: runs of literal bytes, and copies of what came before. The two sizes lead. */
function unpack(view: DataView): DataView {
  const damaged = (): never => refuse('the compressed points are damaged or cut off');
  if (view.byteLength < 8 || view.getUint32(0, true) > view.byteLength - 8) damaged();
  if (view.getUint32(4, true) > 2 * MAX_FILE_BYTES) {
    throw new ReflectorError(
      'over-limit',
      `the points unpack to over ${(2 * MAX_FILE_BYTES) / 1e6} MB`,
    );
  }
  const packed = new Uint8Array(view.buffer, view.byteOffset + 8, view.getUint32(0, true));
  const bytes = new Uint8Array(view.getUint32(4, true));
  let [from, to] = [0, 0];
  while (from < packed.length) {
    const control = packed[from++];
    if (control < 32) {
      for (let k = 0; k <= control; k++) bytes[to++] = packed[from++];
      continue;
    }
    const length = (control >> 5) + 2 + (control >> 5 === 7 ? packed[from++] : 0);
    const back = ((control & 31) << 8) + packed[from++] + 1;
    if (!(back <= to && to + length <= bytes.length)) damaged();
    for (let k = 0; k < length; k++, to++) bytes[to] = bytes[to - back];
  }
  return from === packed.length && to === bytes.length ? new DataView(bytes.buffer) : damaged();
}

/** The points of a PCD file: `ascii`, `binary` or `binary_compressed`. */
export function readPcd(content: string | Uint8Array): Scan {
  const { header, body } = splitHeader(
    content,
    /^[ \t]*DATA[ \t]+\w+[ \t]*$/im,
    /^\s*DATA\s+binary/im,
  );
  const find = (key: string): WordLine | undefined =>
    header.find(({ words }) => words[0].toUpperCase() === key);
  const entry = (key: string): WordLine => find(key) ?? refuse(`the PCD header has no ${key}`);
  const fields = entry('FIELDS').words.slice(1);
  const coordinates = coordinatesAmong(fields);
  const counts = fields.map((_, k) => (find('COUNT') ? readCount(entry('COUNT'), k + 1) : 1));
  const points = find('POINTS')
    ? readCount(entry('POINTS'), 1)
    : readCount(entry('WIDTH'), 1) * readCount(entry('HEIGHT'), 1);
  const comments = header
    .map(({ words }) => words.join(' '))
    .filter((line) => line.startsWith('#'));
  const scan = newScan(body instanceof DataView, false, comments);

  if (!(body instanceof DataView)) {
    const [add, width] = [pointAdder(scan), sum(counts)];
    const places = coordinates.map((k) => sum(counts.slice(0, k)));
    let found = 0;
    for (const row of body) {
      if (row.words[0].startsWith('#')) continue;
      if (row.words.length !== width) {
        refuse(`expected ${width} values, but found ${excerpt(row.words.join(' '))}`, {
          line: row.line,
        });
      }
      add(row, places);
      found++;
    }
    return found < points ? refuseAsCutOff(points, found) : scan;
  }

  const sizes = fields.map((_, k) => readCount(entry('SIZE'), k + 1));
  const widths = sizes.map((size, k) => size * counts[k]);
  // Compressed data holds one field of all points, and then the next.
  const byField = /compressed/i.test(entry('DATA').words[1]);
  const view = byField ? unpack(body) : body;
  const [x, y, z] = coordinates.map((k): Column => {
    const { words, line } = entry('TYPE');
    const type =
      counts[k] > 0 && BINARY_TYPES.get(`${words.at(k + 1)?.toUpperCase() ?? ''}${sizes[k]}`);
    if (!type) refuse(`expected ${fields[k]} to be a number of type F, I or U`, { line });
    const before = sum(widths.slice(0, k));
    return {
      type,
      start: byField ? before * points : before,
      stride: byField ? widths[k] : sum(widths),
    };
  });
  const held = Math.floor(view.byteLength / sum(widths));
  if (held < points) refuseAsCutOff(points, held);
  const read = ({ type, start, stride }: Column, i: number): number =>
    type.read(view, start + i * stride, true);
  for (let i = 0; i < points; i++) addPoint(scan, read(x, i), read(y, i), read(z, i), i + 1);
  return scan;
}
