import { largestOf, sampleOf, selectPoints, sumOfSquares, type Cloud } from './cloud.js';
import type { Freedom } from './dish-problem.js';
import { goresOf, type RibbedDish } from './dish.js';
import { dot, frameAround, moved } from './frame.js';
import { residualPattern } from './pattern-in-residuals.js';
import { measure } from './probe.js';
import { approach, fitKept, settle, type Settled } from './robust-fit.js';
import { regress } from './scatter.js';

export interface FinalUmbrella extends Settled<RibbedDish> {
  assumed: Freedom;
  /** The rim lies well beyond the points. */
  extrapolated: boolean;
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

/** On two rings s is a sum of 1 and s², so a hinge error that all ribs share looks like another focal length. */
function liesOnTwoRings({ dish, weights }: Settled, cloud: Cloud): boolean {
  const places = measure(
    dish,
    sampleOf(
      selectPoints(cloud, (i) => weights[i] > 0),
      2000,
    ),
    ({ s }) => s,
  );
  const { residuals } = regress(
    places,
    Array.from(places, (s) => [1, s * s]),
    1,
  );
  return Math.sqrt(sumOfSquares(residuals) / residuals.length) < 0.002;
}

/** Chooses the shape of the rib errors and the radius, and fits every point. */
export function finishUmbrella(
  found: RibbedDish,
  cloud: Cloud,
  onRibs: boolean,
  radius?: number,
): FinalUmbrella {
  const sample = sampleOf(cloud, CHOICE_POINTS);
  const loose = { onRibs, freeRadius: radius === undefined && !onRibs };
  const wider = chooseShape(
    { ...renumbered(found), radius: radius ?? found.radius },
    sample,
    loose,
  );
  const reach = reachOf(wider, sample);
  const zeroMean = !wider.dish.ribs.bent && liesOnTwoRings(wider, sample);
  const resized = { ...wider, dish: { ...wider.dish, radius: radius ?? reach } };
  const fit = fitKept(resized, sample, wider.weights, { onRibs, zeroMean });
  const stopsShort = wider.dish.radius > reach && wider.dish.radius < 2 * reach;
  const freeRadius = loose.freeRadius && stopsShort && gain(fit, wider, sample) > 25;
  const assumed = { onRibs, zeroMean, freeRadius };
  const final = settle((freeRadius ? wider : fit).dish, cloud, assumed);
  return { ...final, assumed, extrapolated: freeRadius && wider.dish.radius > 1.01 * reach };
}
