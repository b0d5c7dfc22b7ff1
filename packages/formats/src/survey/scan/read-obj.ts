import { refuse } from '../../refusals.js';
import { decodeText } from '../../text/decode-text.js';
import { excerpt } from '../../text/rows.js';
import { newScan, type Scan } from './scan.js';
import { pointAdder, wordLines } from './text-points.js';

const MOST_COMMENTS = 100;

/** The vertices of a Wavefront OBJ file. What follows their x, y and z is a weight or a color. */
export function readObj(content: string | Uint8Array): Scan {
  const text = decodeText(content);
  const scan = newScan(false, /^[ \t]*f\s/m.test(text));
  const add = pointAdder(scan);
  for (const row of wordLines(text)) {
    const { words, line } = row;
    if (words[0] === 'v') add(row, [1, 2, 3]);
    else if (words[0].startsWith('#')) {
      if (scan.comments.length < MOST_COMMENTS) scan.comments.push(words.join(' '));
    } else if (words[0] === 'cstype') {
      const reason = 'this OBJ holds splines, whose control points lie off the surface';
      refuse(`${reason}: save it as a mesh`, { line });
    } else if (!/^[a-z]/.test(words[0]) && !/^\d/.test(words[0])) {
      refuse(`expected an OBJ statement such as "v 1 2 3", but found ${excerpt(words.join(' '))}`, {
        line,
      });
    }
  }
  return scan;
}
