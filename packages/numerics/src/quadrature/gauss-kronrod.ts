import type { RealFunction } from '../checks.js';

/** An interval with its 15-point Kronrod integral. */
export interface Segment {
  from: number;
  to: number;
  value: number;
  /** How far the embedded 7-point Gauss rule lies from `value`. */
  disagreement: number;
  /** What rounding alone may have added to `value`. */
  rounding: number;
}

export const POINTS_PER_SEGMENT = 15;

/** Each node on [0, 1), with its Kronrod and its Gauss weight. */
const RULE = [
  [0, 0.20948214108472782, 0.4179591836734694],
  [0.20778495500789848, 0.20443294007529889, 0],
  [0.4058451513773972, 0.19035057806478542, 0.3818300505051189],
  [0.5860872354676911, 0.1690047266392679, 0],
  [0.7415311855993945, 0.14065325971552592, 0.27970539148927664],
  [0.8648644233597691, 0.10479001032225019, 0],
  [0.9491079123427585, 0.06309209262997856, 0.1294849661688697],
  [0.9914553711208126, 0.022935322010529224, 0],
];

export function gaussKronrod(f: RealFunction, from: number, to: number): Segment {
  const half = (to - from) / 2;
  const middle = from + half;
  let [kronrod, gauss, magnitude] = [0, 0, 0];
  for (const row of RULE) {
    const left = f(middle - half * row[0]);
    const right = row[0] === 0 ? 0 : f(middle + half * row[0]);
    kronrod += row[1] * (left + right);
    gauss += row[2] * (left + right);
    magnitude += row[1] * (Math.abs(left) + Math.abs(right));
  }
  return {
    from,
    to,
    value: half * kronrod,
    disagreement: Math.abs(half * (kronrod - gauss)),
    rounding: 8 * Number.EPSILON * Math.abs(half) * magnitude,
  };
}
