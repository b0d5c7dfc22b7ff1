import { refuseAt } from '../../refusals.js';
import { excerpt } from '../../text/rows.js';
import { readAngleRows } from '../angle-grid.js';
import { toDegrees } from '../angles.js';
import { nextFilled, openLines, peekFilled, readNumbers, type Lines } from '../lines.js';
import {
  expectDirections,
  fromPolar,
  openSet,
  type Basis,
  type PatternSet,
} from '../pattern-set.js';

export const CST_HEADING = /\[[^\]]*\].*\bAbs ?\(/i;
const LARGEST_DB = 1000;

interface Column {
  /** In lower case, without blanks, such as `abs(theta)`. */
  name: string;
  unit: string;
}

/** Each pair in the order of its bases. The heading does not tell on which axes the last two are built. */
const PAIRS: [first: string, second: string, bases: Basis[]][] = [
  ['theta', 'phi', ['theta-phi']],
  ['horiz', 'verti', ['ludwig-3']],
  ['right', 'left', ['circular', 'circular-theta-phi']],
  ['cross', 'copol', ['ludwig-3', 'theta-phi']],
];

const COPOLAR_WARNING = {
  code: 'feed-copolar-axis',
  message:
    'The file does not say along which axis "Copol" lies. It is taken as y: export θ/φ components to be sure.',
};

const MAGNETIC_WARNING = {
  code: 'feed-magnetic-field',
  message:
    'The file holds the magnetic field H. It is turned into E, which lies at right angles to it.',
};

/** E = H × r̂, but for a factor: linear components change places, and circular ones turn in phase. */
function electricFrom([a, b, c, d]: number[], circular: boolean): number[] {
  return circular ? [b, -a, -d, c] : [c, d, -a, -b];
}

function columnsOf(heading: string): Column[] {
  const parts = heading
    .toLowerCase()
    .replace(/[\s#"]/g, '')
    .split(']')
    .slice(0, -1);
  return parts.map((part) => {
    const [name, unit = ''] = part.replace(/^[,;]/, '').split('[');
    return { name, unit };
  });
}

/** How a component's column gives its amplitude. The total's name tells a power from a field. */
function amplitudeScale(lines: Lines, total: Column, { unit }: Column): (value: number) => number {
  const isPower = /dir|gain|grlz|\(p\)/.test(total.name) || unit.startsWith('w');
  if (!unit.startsWith('db') && !isPower && !/\([ehv]\)/.test(total.name) && !/^[va]/.test(unit)) {
    refuseAt(
      lines,
      `expected a field, directivity or gain, but the heading has ${excerpt(total.name)}`,
    );
  }
  return (value) => {
    if (unit.startsWith('db')) {
      return value <= LARGEST_DB
        ? 10 ** (value / 20)
        : refuseAt(lines, `${value} dB is no level of a field`);
    }
    if (value < 0)
      refuseAt(
        lines,
        `expected no negative amplitude, but found ${value}. Is the heading's unit dB?`,
      );
    return isPower ? Math.sqrt(value) : value;
  };
}

/** The one set of a CST ASCII far-field export, whose heading names its components and their scale. */
export function readCstAscii(text: string): PatternSet[] {
  const lines = openLines(text, /^(?:-+$|(?:#|\/\/)(?!.*Abs ?\())/i);
  let heading = nextFilled(lines);
  while (heading !== undefined && !CST_HEADING.test(heading)) heading = nextFilled(lines);
  const columns = columnsOf(heading ?? '');
  const place = (name: string): number => columns.findIndex((column) => column.name === name);
  const angles = [place('theta'), place('phi')];
  if (angles.includes(-1)) {
    refuseAt(
      lines,
      `expected the angles Theta and Phi, but the heading starts ${excerpt(heading ?? '')}: export in spherical or Ludwig 3 coordinates`,
    );
  }
  const placesOf = (part: string): number[] => [place(`abs(${part})`), place(`phase(${part})`)];
  const [first, second, bases] =
    PAIRS.find(([a, b]) => ![a, b].flatMap(placesOf).includes(-1)) ??
    refuseAt(
      lines,
      'expected Abs and Phase of the components Theta/Phi, Horiz/Verti, Left/Right or Cross/Copol',
    );
  const parts = [first, second].map(placesOf).map(([size, phase]) => ({
    size,
    phase,
    amplitudeOf: amplitudeScale(lines, columns[2], columns[size]),
  }));
  const used = Math.max(...angles, ...[first, second].flatMap(placesOf)) + 1;
  const magnetic =
    columns[2].name.includes('(h)') ||
    /(?:^|\()[mu]?a(?:\/m|\)|$)/.test(columns[parts[0].size].unit);
  const warnings = [
    ...(first === 'cross' ? [COPOLAR_WARNING] : []),
    ...(magnetic ? [MAGNETIC_WARNING] : []),
  ];
  const set = openSet(lines, { bases, warnings });
  readAngleRows(lines, set, (count) => {
    if (count > 0 && peekFilled(lines) === undefined) return undefined;
    const row = readNumbers(lines, columns.length, 'a row of θ, φ and the field', used);
    expectDirections(lines, set, 1);
    const degreesIn = (column: number): number =>
      columns[column].unit.startsWith('rad') ? toDegrees(row[column]) : row[column];
    const field = parts.flatMap(({ size, phase, amplitudeOf }) =>
      fromPolar(amplitudeOf(row[size]), degreesIn(phase)),
    );
    return [
      ...angles.map(degreesIn),
      ...(magnetic ? electricFrom(field, first === 'right') : field),
    ];
  });
  return [set];
}
