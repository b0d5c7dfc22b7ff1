import { goreOf, heightInGore, slopeAcross, slopeAlong, type Gore } from '../surface/gore.js';
import { countOf, type Cloud } from './cloud.js';
import { COLUMN, goresOf, type Dish, type RibbedDish } from './dish.js';

/** What a probe found at one point. Each call of the probe overwrites it. */
export interface Reading {
  /** The point in the dish's frame. */
  x: number;
  y: number;
  /** The point's height above the surface, along the axis. */
  axial: number;
  /** Its distance from the surface along the normal, to first order. */
  distance: number;
  /** The gore it lies in, and its place there. */
  gore: number;
  s: number;
  t: number;
  /** The derivatives of `distance`, and the parameter of each. */
  derivatives: Float64Array;
  columns: Int32Array;
}

/** The surface under a point. */
interface Ground {
  height: number;
  slopeX: number;
  slopeY: number;
  /** The square of the radius at which the paraboloid is as steep as the perfect surface here, and half its gradient. */
  steepness: number;
  steepnessX: number;
  steepnessY: number;
  /** ∂height/∂(each parameter from the curvature on). */
  changes: Float64Array;
}

type Terrain = (reading: Reading, ground: Ground) => void;

/** Where 1 − t² equals its mean over a gore. */
const MEAN_T = Math.sqrt(1 / 3);

function paraboloid({ curvature }: Dish): Terrain {
  return ({ x, y }, ground) => {
    ground.changes[COLUMN.curvature] = ground.steepness = x * x + y * y;
    ground.height = curvature * ground.steepness;
    ground.slopeX = 2 * curvature * x;
    ground.slopeY = 2 * curvature * y;
    ground.steepnessX = x;
    ground.steepnessY = y;
  };
}

function umbrella(dish: RibbedDish): Terrain {
  const { curvature, radius, ribs } = dish;
  const { tipErrors, pillow, bent, gored } = ribs;
  const count = goresOf(dish);
  const halfAngle = Math.PI / count;
  const surface = { ribTipErrors: tipErrors, ribErrorShape: bent ? 'bend' : 'hinge' } as const;
  const shape = { diameter: 2 * radius, ribFocalLength: 1 / (4 * curvature), surface };
  const gores = tipErrors.map((_, index) => goreOf(shape, count, index));
  const cosines = gores.map((_, index) => Math.cos((2 * index + 1) * halfAngle));
  const sines = gores.map((_, index) => Math.sin((2 * index + 1) * halfAngle));
  // The height is linear in the pillow and in the tip errors.
  const flat: Gore = { ...gores[0], depth: 0, tipErrors: [0, 0] };
  const bulge: Gore = { ...flat, pillow: 1 };
  const lift: Gore = { ...flat, tipErrors: [0, 1] };
  const length = gored ? flat.length : radius;
  const spread = gored ? flat.spread : halfAngle;
  const steepening = (radius / length) ** 4;

  return (reading, ground) => {
    const { x, y } = reading;
    const turns = Math.atan2(y, x) / (2 * halfAngle);
    const index = (Math.floor(turns) + count) % count;
    const rho = Math.sqrt(x * x + y * y);
    // s grows along the gore's center line, or without gores along the radius.
    const cos = gored || !rho ? cosines[index] : x / rho;
    const sin = gored || !rho ? sines[index] : y / rho;
    const along = x * cos + y * sin;
    const s = along / length;
    const t =
      gored && rho ? (y * cos - x * sin) / (along * spread) : 2 * (turns - Math.floor(turns)) - 1;
    const bulgeT = gored ? t : MEAN_T;
    const bulging = heightInGore(bulge, s, bulgeT);
    const byS = slopeAlong(gores[index], s, t) + pillow * slopeAlong(bulge, s, bulgeT);
    const byT = slopeAcross(gores[index], s, t) + (gored ? pillow * slopeAcross(bulge, s, t) : 0);
    const outward = (gored ? byS - t * byT : byS) / length;
    const sideways = byT / (length * spread);
    reading.gore = index;
    reading.s = s;
    reading.t = t;
    reading.columns[COLUMN.tips] = COLUMN.tips + index;
    reading.columns[COLUMN.tips + 1] = COLUMN.tips + ((index + 1) % count);
    ground.height = heightInGore(gores[index], s, t) + pillow * bulging;
    ground.slopeX = outward * cos - sideways * sin;
    ground.slopeY = outward * sin + sideways * cos;
    ground.steepness = steepening * along * along;
    ground.steepnessX = steepening * along * cos;
    ground.steepnessY = steepening * along * sin;
    ground.changes[COLUMN.curvature] = (s * radius) ** 2;
    ground.changes[COLUMN.pillow] = bulging;
    ground.changes[COLUMN.radius] = 2 * curvature * radius * s * s - (s * byS) / radius;
    ground.changes[COLUMN.tips] = heightInGore(lift, s, -t);
    ground.changes[COLUMN.tips + 1] = heightInGore(lift, s, t);
  };
}

/** A function that measures point `i` of a cloud against a dish. */
export function probeOf(dish: Dish, cloud: Cloud): (i: number) => Reading {
  const { frame, curvature, ribs } = dish;
  const { origin, x: ex, y: ey, z: ez } = frame;
  const terrain = ribs ? umbrella({ ...dish, ribs }) : paraboloid(dish);
  const size = ribs ? COLUMN.tips + 2 : COLUMN.spin;
  const [derivatives, changes] = [new Float64Array(size), new Float64Array(size)];
  const columns = Int32Array.from({ length: size }, (_, i) => i);
  const reading = {
    x: NaN,
    y: NaN,
    axial: NaN,
    distance: NaN,
    gore: 0,
    s: NaN,
    t: NaN,
    derivatives,
    columns,
  };
  const ground = {
    height: NaN,
    slopeX: NaN,
    slopeY: NaN,
    steepness: NaN,
    steepnessX: NaN,
    steepnessY: NaN,
    changes,
  };

  return (i) => {
    const a = cloud[3 * i] - origin[0];
    const b = cloud[3 * i + 1] - origin[1];
    const c = cloud[3 * i + 2] - origin[2];
    const x = (reading.x = a * ex[0] + b * ex[1] + c * ex[2]);
    const y = (reading.y = a * ey[0] + b * ey[1] + c * ey[2]);
    const z = a * ez[0] + b * ez[1] + c * ez[2];
    terrain(reading, ground);
    // Heights alone would favor an axis that makes the surface look less steep than it is.
    const cos = 1 / Math.sqrt(1 + 4 * curvature * curvature * ground.steepness);
    reading.axial = z - ground.height;
    reading.distance = cos * reading.axial;
    const leaning = 4 * curvature * cos * cos * reading.distance;
    const byX = -cos * ground.slopeX - leaning * curvature * ground.steepnessX;
    const byY = -cos * ground.slopeY - leaning * curvature * ground.steepnessY;
    for (let k = COLUMN.curvature; k < size; k++) derivatives[k] = -cos * changes[k];
    derivatives[COLUMN.curvature] -= leaning * ground.steepness;
    derivatives[COLUMN.shift] = -byX;
    derivatives[COLUMN.shift + 1] = -byY;
    derivatives[COLUMN.shift + 2] = -cos;
    derivatives[COLUMN.tilt] = z * byY - y * cos;
    derivatives[COLUMN.tilt + 1] = x * cos - z * byX;
    if (ribs) derivatives[COLUMN.spin] = y * byX - x * byY;
    return reading;
  };
}

/** One number from the reading at each point: by default its distance from the dish. */
export function measure(
  dish: Dish,
  cloud: Cloud,
  pick = (reading: Reading): number => reading.distance,
): Float64Array {
  const probe = probeOf(dish, cloud);
  const values = new Float64Array(countOf(cloud));
  for (let i = 0; i < values.length; i++) values[i] = pick(probe(i));
  return values;
}
