import { countOf, type Cloud } from './cloud.js';
import { COLUMN, type Dish } from './dish.js';
import { terrainOf } from './terrain.js';

/** What a probe found at one point. Each call of the probe overwrites it. */
export interface Reading {
  /** The point in the dish's frame. */
  x: number;
  y: number;
  /** The point's height above the surface, along the axis. */
  axial: number;
  /** Its distance from the surface along the normal, to first order. */
  distance: number;
  /** Its place in a gore. */
  s: number;
  t: number;
  /** The derivatives of `distance`, and the parameter of each. */
  derivatives: Float64Array;
  columns: Int32Array;
}

/** A function that measures point `i` of a cloud against a dish. */
export function probeOf(dish: Dish, cloud: Cloud): (i: number) => Reading {
  const { origin, x: ex, y: ey, z: ez } = dish.frame;
  const terrain = terrainOf(dish);
  const { columns } = terrain(0, 0);
  const derivatives = new Float64Array(columns.length);
  const reading = {
    x: NaN,
    y: NaN,
    axial: NaN,
    distance: NaN,
    s: NaN,
    t: NaN,
    derivatives,
    columns,
  };

  return (i) => {
    const a = cloud[3 * i] - origin[0];
    const b = cloud[3 * i + 1] - origin[1];
    const c = cloud[3 * i + 2] - origin[2];
    const x = (reading.x = a * ex[0] + b * ex[1] + c * ex[2]);
    const y = (reading.y = a * ey[0] + b * ey[1] + c * ey[2]);
    const z = a * ez[0] + b * ez[1] + c * ez[2];
    const { height, slope, s, t } = terrain(x, y);
    // Heights alone would favor an axis that makes the surface look less steep than it is.
    const cos = 1 / Math.sqrt(1 + slope.value * slope.value);
    reading.axial = z - height.value;
    reading.distance = cos * reading.axial;
    reading.s = s;
    reading.t = t;
    const bySlope = -slope.value * cos * cos * reading.distance;
    const byX = bySlope * slope.byX - cos * height.byX;
    const byY = bySlope * slope.byY - cos * height.byY;
    for (let k = COLUMN.curvature; k < columns.length; k++) {
      derivatives[k] = bySlope * slope.byParameter[k] - cos * height.byParameter[k];
    }
    derivatives[COLUMN.shift] = -byX;
    derivatives[COLUMN.shift + 1] = -byY;
    derivatives[COLUMN.shift + 2] = -cos;
    derivatives[COLUMN.tilt] = z * byY - y * cos;
    derivatives[COLUMN.tilt + 1] = x * cos - z * byX;
    if (dish.ribs) derivatives[COLUMN.spin] = y * byX - x * byY;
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
