import { showAngle } from '../patterns/angles.js';
import { refuse } from '../refusals.js';
import { THETA_TOLERANCE, type HalfCut } from './half-cuts.js';
import { fieldAtPole } from './poles.js';
import { largestOf, resample, smallestOf, stepsOf } from './resample.js';

/** A spline rings where one step is over this many times another. */
const MOST_UNEVEN = 2.5;
const FINE_STEP = 1;

/** Where the samples straddle the axis, its field follows from theirs. */
function withAxis(cuts: HalfCut[]): HalfCut[] {
  const gaps = cuts.filter(({ thetas }) => thetas[0] > 0);
  if (gaps.length === 0) return cuts;
  for (const { thetas, phi } of gaps) {
    if (thetas[0] <= 1.01 * (thetas[1] - thetas[0])) continue;
    refuse(
      `at φ = ${showAngle(phi)} the pattern starts at θ = ${showAngle(thetas[0])}. A feed's must start on its axis, θ = 0`,
    );
  }
  const axis = fieldAtPole(cuts.map(({ thetas, fields }) => ({ angles: thetas, fields })));
  return cuts.map((cut) =>
    cut.thetas[0] > 0
      ? { phi: cut.phi, thetas: [0, ...cut.thetas], fields: [axis, ...cut.fields] }
      : cut,
  );
}

function refined(thetas: number[]): number[] {
  const steps = stepsOf(thetas);
  if (largestOf(steps) <= MOST_UNEVEN * smallestOf(steps)) return thetas;
  const between = steps.flatMap((step, i) => {
    const pieces = Math.ceil(step / FINE_STEP);
    return Array.from({ length: pieces }, (_, piece) => thetas[i] + (step * piece) / pieces);
  });
  return [...between, thetas[thetas.length - 1]];
}

/** The angles θ that all half cuts will share: those of the fullest, as far as the shortest reaches. */
function sharedThetas(cuts: HalfCut[]): number[] {
  const reach = smallestOf(cuts.map(({ thetas }) => thetas[thetas.length - 1]));
  const fullest = cuts.reduce((a, b) => (b.thetas.length > a.thetas.length ? b : a));
  const thetas = fullest.thetas.filter((theta) => theta <= reach + THETA_TOLERANCE);
  if (thetas.length < 3) refuse('the cuts share fewer than three values of θ: too few for a feed');
  return refined(thetas);
}

/** Puts half cuts on the same θ, from 0. `checkSize` hears their number before any is filled. */
export function onSharedThetas(given: HalfCut[], checkSize: (thetas: number) => void): HalfCut[] {
  const points = given.filter(({ thetas }) => thetas.length < 2).length;
  if (points > 0) {
    const held =
      points < given.length ? 'an azimuth cut beside others' : 'one conical cut, at one θ';
    refuse(
      `the pattern is ${held}: too little for a feed, which needs θ from its axis outward at every φ`,
    );
  }
  const cuts = withAxis(given);
  const thetas = sharedThetas(cuts);
  checkSize(thetas.length);
  const tolerance = smallestOf(stepsOf(thetas)) / 50;
  return cuts.map((cut) => {
    const same = thetas.every((theta, i) => Math.abs(theta - cut.thetas[i]) <= tolerance);
    const fields = same
      ? cut.fields.slice(0, thetas.length)
      : resample(cut.thetas, cut.fields, thetas);
    return { phi: cut.phi, thetas, fields };
  });
}
