import { sumPlaneWaves, type PointSources } from '@reflector/numerics';
import type { Polarization } from '../design/design.js';
import type { ComplexField } from './far-field-types.js';
import type { Radiator } from './radiator.js';

/** Numbers for each direction in a field array: Re, Im of co-polar, then of cross-polar. */
export const FIELD = 4;

/** A unit vector, and an azimuth that holds on the axis too. Callers overwrite one such object. */
export interface Direction {
  u: number;
  v: number;
  w: number;
  cosPhi: number;
  sinPhi: number;
}

/** A direction of a polar cut, in radians. θ may be negative. */
export function polarDirection(theta: number, phi: number): Direction {
  const [cosPhi, sinPhi, sine] = [Math.cos(phi), Math.sin(phi), Math.sin(theta)];
  return { u: sine * cosPhi, v: sine * sinPhi, w: Math.cos(theta), cosPhi, sinPhi };
}

/** A direction in front of the dish. */
export function forwardDirection(u: number, v: number): Direction {
  const sine = Math.sqrt(u * u + v * v);
  const w = Math.sqrt(Math.max(0, 1 - u * u - v * v));
  return { u, v, w, cosPhi: sine ? u / sine : 1, sinPhi: sine ? v / sine : 0 };
}

/** Adds the co- and cross-polar parts, by Ludwig 3, of the complex vector at `vectors[from]`. */
export function addComponents(
  co: Polarization,
  { u, v, w, cosPhi, sinPhi }: Direction,
  vectors: Float64Array,
  from: number,
  field: Float64Array,
  at: number,
): void {
  const xx = 1 - cosPhi * cosPhi * (1 - w);
  const xy = -cosPhi * sinPhi * (1 - w);
  const yy = 1 - sinPhi * sinPhi * (1 - w);
  const xRe = xx * vectors[from] + xy * vectors[from + 2] - u * vectors[from + 4];
  const xIm = xx * vectors[from + 1] + xy * vectors[from + 3] - u * vectors[from + 5];
  const yRe = xy * vectors[from] + yy * vectors[from + 2] - v * vectors[from + 4];
  const yIm = xy * vectors[from + 1] + yy * vectors[from + 3] - v * vectors[from + 5];
  const linear = co === 'x' || co === 'y';
  const first = co === 'x' || co === 'rhcp' ? at : at + 2;
  const second = 2 * at + 2 - first;
  // E_rhc = (E_x + jE_y)/√2 and E_lhc = (E_x − jE_y)/√2.
  field[first] += linear ? xRe : Math.SQRT1_2 * (xRe - yIm);
  field[first + 1] += linear ? xIm : Math.SQRT1_2 * (xIm + yRe);
  field[second] += linear ? yRe : Math.SQRT1_2 * (xRe + yIm);
  field[second + 1] += linear ? yIm : Math.SQRT1_2 * (xIm - yRe);
}

const feedField = new Float64Array(4);
const feedVector = new Float64Array(6);

/** Adds the feed's direct field if it was asked for, with its phase about the radiator's center. */
export function addDirectField(
  { antenna, center, coPolarization, includeFeed }: Radiator,
  direction: Direction,
  field: Float64Array,
  at: number,
): void {
  if (!includeFeed) return;
  const { feed, position, cosTilt, sinTilt, k } = antenna;
  const { u, v, w } = direction;
  const [a, b, c] = [u * cosTilt + w * sinTilt, -v, u * sinTilt - w * cosTilt];
  const sine = Math.hypot(a, b);
  if (Math.atan2(sine, c) > (feed.spillsUpTo ?? Math.PI)) return;
  // Straight behind the feed its components depend on the azimuth of approach.
  const [cos, sin] = sine > 1e-9 ? [a / sine, b / sine] : [direction.cosPhi, -direction.sinPhi];
  feed.field(cos * Math.max(sine, 1e-9), sin * Math.max(sine, 1e-9), c, feedField);
  const phase =
    k *
    (u * (position[0] - center[0]) + v * (position[1] - center[1]) + w * (position[2] - center[2]));
  for (const part of [0, 1]) {
    const [x, y] = [0, 2].map((i) =>
      part
        ? feedField[i] * Math.sin(phase) + feedField[i + 1] * Math.cos(phase)
        : feedField[i] * Math.cos(phase) - feedField[i + 1] * Math.sin(phase),
    );
    const outward = x * cos + y * sin;
    const [alongX, alongZ] = [x - cos * outward * (1 - c), -sine * outward];
    feedVector[part] = alongX * cosTilt + alongZ * sinTilt;
    feedVector[part + 2] = sin * outward * (1 - c) - y;
    feedVector[part + 4] = alongX * sinTilt - alongZ * cosTilt;
  }
  addComponents(coPolarization, direction, feedVector, 0, field, at);
}

/** The reflector's field in one direction, by summing every source. */
export function directField(
  { coPolarization }: Radiator,
  sources: PointSources,
  direction: Direction,
): Float64Array {
  const { values } = sumPlaneWaves(sources, {
    kind: 'plane',
    angle: Math.atan2(direction.v, direction.u),
    along: Float64Array.of(Math.hypot(direction.u, direction.v)),
    w: Float64Array.of(direction.w),
  });
  const field = new Float64Array(FIELD);
  addComponents(coPolarization, direction, values, 0, field, 0);
  return field;
}

/** The directivity of the component at `field[at]`. */
export function powerAt(field: Float64Array, at: number): number {
  return field[at] * field[at] + field[at + 1] * field[at + 1];
}

export interface FieldPair {
  co: ComplexField;
  cross: ComplexField;
}

export function emptyPair(count: number): FieldPair {
  const empty = (): ComplexField => ({ re: new Float64Array(count), im: new Float64Array(count) });
  return { co: empty(), cross: empty() };
}

/** Stores the field at `field[at]` as result `i`: with the feed's, its phase about the vertex. */
export function storeResult(
  radiator: Radiator,
  direction: Direction,
  field: Float64Array,
  at: number,
  { co, cross }: FieldPair,
  i: number,
): void {
  if (radiator.includeFeed) addDirectField(radiator, direction, field, at);
  const { center, antenna } = radiator;
  const phase = antenna.k * (direction.u * center[0] + direction.w * center[2]);
  const cos = phase ? Math.cos(phase) : 1;
  const sin = phase ? Math.sin(phase) : 0;
  co.re[i] = field[at] * cos - field[at + 1] * sin;
  co.im[i] = field[at] * sin + field[at + 1] * cos;
  cross.re[i] = field[at + 2] * cos - field[at + 3] * sin;
  cross.im[i] = field[at + 2] * sin + field[at + 3] * cos;
}
