import { largestOf, sampleOf, type Cloud } from './cloud.js';
import type { Freedom } from './dish-problem.js';
import { COLUMN, goresOf, type RibbedDish } from './dish.js';
import { dot, frameAround, moved } from './frame.js';
import { residualPattern } from './pattern-in-residuals.js';
import { measure } from './probe.js';
import { approach, fitKept, settle, type Settled } from './robust-fit.js';

export interface FinalUmbrella extends Settled<RibbedDish> {
  assumed: Freedom;
}

/** Enough to choose between models. The last fit takes every point. */
const CHOICE_POINTS = 40_000;

/** The angle from the survey's reference axis to rib 0. */
export function ribAngle({ frame }: RibbedDish): number {
  const reference = frameAround(frame.origin, frame.z);
  return Math.atan2(dot(frame.x, reference.y), dot(frame.x, reference.x));
}

/** The same dish, with the rib nearest to the survey's reference axis as rib 0. */
function renumbered(dish: RibbedDish): RibbedDish {
  const pitch = (2 * Math.PI) / goresOf(dish);
  const first = -Math.round(ribAngle(dish) / pitch);
  const { tipErrors } = dish.ribs;
  return {
    ...dish,
    frame: moved(dish.frame, [0, 0, 0], [0, 0, first * pitch]),
    ribs: { ...dish.ribs, tipErrors: [...tipErrors.slice(first), ...tipErrors.slice(0, first)] },
  };
}

/** The radius on the ribs that the outermost point reaches. */
export function reachOf(
  { dish, weights }: Pick<Settled, 'dish' | 'weights'>,
  cloud: Cloud,
): number {
  return dish.radius * largestOf(measure(dish, cloud, ({ s }) => s).map((s, i) => s * weights[i]));
}

/** The gain in χ² from one fit to another of the same points. */
function gain(from: Settled, to: Settled, cloud: Cloud): number {
  const { inflation } = residualPattern(to, cloud);
  return (2 * to.degreesOfFreedom * Math.log(from.scale / to.scale)) / inflation;
}

function chooseShape(start: RibbedDish, cloud: Cloud, freedom: Freedom): Settled<RibbedDish> {
  const [hinge, bend] = [false, true].map((bent) => {
    const { dish } = approach({ ...start, ribs: { ...start.ribs, bent } }, cloud, 6, freedom);
    return settle(dish, cloud, freedom);
  });
  // Both are judged on the points that the closer one keeps.
  const { weights } = hinge.scale <= bend.scale ? hinge : bend;
  const [hinged, bent] = [hinge, bend].map((fit) => fitKept(fit, cloud, weights, freedom));
  return gain(hinged, bent, cloud) > 10 ? bent : hinged;
}

/** With points on few rings, a hinge error that all ribs share looks like another focal length. */
function meanIsOpen({ dish, covariance, scale }: Settled<RibbedDish>): boolean {
  const { tipErrors, bent } = dish.ribs;
  const rows = covariance.slice(COLUMN.tips);
  const seen = [...rows.keys()].filter((rib) => tipErrors[rib] !== 0);
  const sum = (of: (rib: number) => number): number => seen.reduce((a, rib) => a + of(rib), 0);
  const spread = Math.sqrt(sum((i) => sum((j) => rows[i][COLUMN.tips + j])));
  const total = Math.abs(sum((rib) => tipErrors[rib]));
  return !bent && spread > 30 * seen.length && total < 3 * scale * spread;
}

/** Chooses the shape of the rib errors and the radius, and fits every point. */
export function finishUmbrella(
  found: RibbedDish,
  cloud: Cloud,
  onRibs: boolean,
  radius?: number,
): FinalUmbrella {
  const sample = sampleOf(cloud, CHOICE_POINTS);
  const assumed: Freedom = { onRibs };
  const resized = (fit: Settled<RibbedDish>, points: Cloud): RibbedDish => {
    return { ...fit.dish, radius: radius ?? reachOf(fit, points) };
  };
  let fit = chooseShape({ ...renumbered(found), radius: radius ?? found.radius }, sample, assumed);
  assumed.zeroMean = meanIsOpen(fit);
  fit = fitKept({ ...fit, dish: resized(fit, sample) }, sample, fit.weights, assumed);
  if (radius === undefined && !onRibs) {
    const wider = fitKept(fit, sample, fit.weights, { ...assumed, freeRadius: true });
    const ratio = wider.dish.radius / fit.dish.radius;
    assumed.freeRadius = ratio > 1.01 && ratio < 2 && gain(fit, wider, sample) > 25;
    if (assumed.freeRadius) fit = wider;
  }
  return { ...settle(fit.dish, cloud, assumed), assumed };
}
