import { STL_HEADER_BYTES, STL_TRIANGLE_BYTES } from '../../cad/stl.js';
import { refuse } from '../../refusals.js';
import { decodeText } from '../../text/decode-text.js';
import { addPoint, newScan, refuseAsCutOff, type Scan } from './scan.js';
import { pointAdder, wordLines } from './text-points.js';

const FIRST_TRIANGLE = STL_HEADER_BYTES + 4;

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const headerOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, STL_HEADER_BYTES));

/**
 * The number of triangles that a binary STL announces, if the file is one. Its header is free
 * text, which may begin as a text STL does, so its size tells; or else its first normal.
 */
export function binaryStlTriangles(content: string | Uint8Array): number | undefined {
  if (typeof content === 'string' || content.length < FIRST_TRIANGLE + STL_TRIANGLE_BYTES) {
    return undefined;
  }
  const view = viewOf(content);
  const count = view.getUint32(STL_HEADER_BYTES, true);
  if (content.length === FIRST_TRIANGLE + count * STL_TRIANGLE_BYTES) return count;
  const normal = Math.hypot(...[0, 4, 8].map((at) => view.getFloat32(FIRST_TRIANGLE + at, true)));
  return count > 0 &&
    count < 2 ** 24 &&
    Math.abs(normal - 1) < 1e-5 &&
    !/^ply|^LASF/.test(headerOf(content))
    ? count
    : undefined;
}

function readBytes(bytes: Uint8Array, count: number): Scan {
  const held = Math.floor((bytes.length - FIRST_TRIANGLE) / STL_TRIANGLE_BYTES);
  if (held < count) refuseAsCutOff(count, held, 'triangles');
  const view = viewOf(bytes);
  const scan = newScan(true, true, [headerOf(bytes)]);
  for (let i = 0; i < 3 * count; i++) {
    // A triangle's normal comes before its corners.
    const at = FIRST_TRIANGLE + Math.floor(i / 3) * STL_TRIANGLE_BYTES + 12 * ((i % 3) + 1);
    const [x, y] = [view.getFloat32(at, true), view.getFloat32(at + 4, true)];
    addPoint(scan, x, y, view.getFloat32(at + 8, true), i + 1);
  }
  return scan;
}

/** The corners of an STL file's triangles: text or binary. */
export function readStl(content: string | Uint8Array): Scan {
  const count = binaryStlTriangles(content);
  if (count !== undefined && typeof content !== 'string') return readBytes(content, count);
  const scan = newScan(false, true);
  const add = pointAdder(scan);
  let open = true;
  for (const row of wordLines(decodeText(content))) {
    const keyword = row.words[0].toLowerCase();
    if (keyword === 'vertex') add(row, [1, 2, 3]);
    else if (keyword === 'solid') scan.comments.push(row.words.join(' '));
    if (keyword === 'vertex') open = true;
    else if (/^endsolid/i.test(row.words.join(''))) open = false;
  }
  return open ? refuse('the file seems cut off: expected "endsolid" at its end') : scan;
}
