import { refuseAt } from '../../refusals.js';
import { toRadians } from '../angles.js';
import { fromPolar, type Basis, type PatternSet } from '../pattern-set.js';
import { NO_PHASE_WARNING, polarized, type Drive, type Level } from './level-field.js';

/** A direction's values, by component and part, such as `theta re`. */
export interface Point {
  theta: number;
  phi: number;
  line: number;
  parts: Map<string, number>;
}

/** The heading does not tell on which axes circular components are built. */
const PAIRS: [first: string, second: string, bases: Basis[]][] = [
  ['theta', 'phi', ['theta-phi']],
  ['l3x', 'l3y', ['ludwig-3']],
  ['rhcp', 'lhcp', ['circular-theta-phi', 'circular']],
];
const DRIVES: Partial<Record<string, Drive>> = { l3x: 'x', l3y: 'y', rhcp: 'rhcp', lhcp: 'lhcp' };

function fieldOf({ parts }: Point, component: string): number[] | undefined {
  const [re, im, size, phase] = ['re', 'im', 'size', 'phase'].map((part) =>
    parts.get(`${component} ${part}`),
  );
  if (re !== undefined && im !== undefined) return [re, im];
  return size === undefined || phase === undefined ? undefined : fromPolar(size, phase);
}

function sizeOf(point: Point, component: string): number | undefined {
  const field = fieldOf(point, component);
  return field ? Math.hypot(...field) : point.parts.get(`${component} size`);
}

/** The polarization with the most power, as far as the sizes of the components show it. */
function driveOf(points: Point[], has: (component: string) => boolean): Drive | undefined {
  const sum = (power: (point: Point) => number): number =>
    points.reduce((total, point) => total + power(point), 0);
  const powerIn = (component: string): number =>
    sum((point) => (sizeOf(point, component) ?? 0) ** 2);
  const named = Object.keys(DRIVES).filter(has);
  if (named.length) return DRIVES[named.reduce((a, b) => (powerIn(b) > powerIn(a) ? b : a))];
  if (!has('theta') || !has('phi')) return undefined;
  const excess = (point: Point): number =>
    (sizeOf(point, 'theta') ?? 0) ** 2 - (sizeOf(point, 'phi') ?? 0) ** 2;
  return sum((point) => excess(point) * Math.cos(toRadians(2 * point.phi))) < 0 ? 'y' : 'x';
}

/** The best that the points give: both components whole, or else one level. */
export function contentOf(
  points: Point[],
  place: { line: number },
): Partial<PatternSet> & { samples: number[] } {
  const whole = (component: string): boolean => points.every((point) => fieldOf(point, component));
  const has = (component: string): boolean =>
    points.every((point) => sizeOf(point, component) !== undefined);
  const pair = PAIRS.find(([a, b]) => whole(a) && whole(b));
  if (pair) {
    const fields = (point: Point): number[] =>
      [pair[0], pair[1]].flatMap((c) => fieldOf(point, c) ?? []);
    return {
      bases: pair[2],
      samples: points.flatMap((point) => [point.theta, point.phi, ...fields(point)]),
    };
  }
  const drive = driveOf(points, has);
  const choices = [
    ['total'],
    ...PAIRS.map(([a, b]) => [a, b]),
    ...Object.keys(DRIVES).map((c) => [c]),
  ];
  const used =
    choices.find((components) => components.every(has)) ??
    refuseAt(
      place,
      'expected both components of the field, such as rETheta and rEPhi, or the total, in every cut',
    );
  // The phase of one circular component depends on its basis, which the heading does not tell.
  const phased = [...used, ...Object.keys(DRIVES).filter((c) => DRIVES[c] === drive)].find(
    (component) => (component === 'total' || component === `l3${drive ?? ''}`) && whole(component),
  );
  const levels = points.map((point): Level => {
    const size = Math.hypot(...used.map((component) => sizeOf(point, component) ?? 0));
    const [re, im] = (phased && fieldOf(point, phased)) || [1, 0];
    const turn = Math.atan2(im, re);
    return [point.theta, point.phi, size * Math.cos(turn), size * Math.sin(turn)];
  });
  const message = `The table does not give both components with their phases, so the feed is taken to have the polarization "${drive ?? 'x'}" and no cross-polar field.`;
  const warnings = [
    ...(phased ? [] : [NO_PHASE_WARNING]),
    { code: 'feed-polarization-assumed', message },
  ];
  return { samples: polarized(levels, drive ?? 'x'), warnings };
}
