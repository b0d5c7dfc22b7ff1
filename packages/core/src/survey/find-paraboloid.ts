import { bulkOf, countOf, mapPoints, pointOf, sampleOf, type Cloud } from './cloud.js';
import { slidTo, upright, type Dish } from './dish.js';
import { angleBetween, frameAround, pointInSurvey, pointsInFrame, type Vector } from './frame.js';
import { approach, type Candidate } from './robust-fit.js';
import { clippedRms, regress } from './scatter.js';

/** Over a hemisphere, this leaves about 15° between neighbors. */
const TRIAL_AXES = 90;
const AXES_FOLLOWED = 5;

/** Evenly spread directions with z > 0, on a Fibonacci spiral. */
function trialAxes(): Vector[] {
  return Array.from({ length: TRIAL_AXES }, (_, i) => {
    const [z, azimuth] = [(i + 0.5) / TRIAL_AXES, i * Math.PI * (3 - Math.sqrt(5))];
    const radius = Math.sqrt(1 - z * z);
    return [radius * Math.cos(azimuth), radius * Math.sin(azimuth), z];
  });
}

/** Once the axis has a direction, the rest of a paraboloid is a linear fit. */
export function fitAlong(
  axis: Vector,
  cloud: Cloud,
  center: Vector,
  size: number,
): { dish: Dish; rms: number } {
  const frame = frameAround(center, axis);
  const local = pointsInFrame(frame, cloud);
  const terms = Array.from({ length: countOf(local) }, (_, i) => {
    const [x, y] = pointOf(local, i);
    return [1, x, y, x * x + y * y];
  });
  const heights = mapPoints(local, (_x, _y, z) => z);
  const { coefficients, residuals } = regress(heights, terms, 6);
  const [height, slopeX, slopeY, bowl] = coefficients;
  // A plane has its vertex at infinity.
  const curvature = Math.abs(bowl) * size > 1e-6 ? bowl : 1e-6 / size;
  const [x, y] = [-slopeX / (2 * curvature), -slopeY / (2 * curvature)];
  const origin = pointInSurvey(frame, [x, y, height - curvature * (x * x + y * y)]);
  const dish = upright({ frame: { ...frame, origin }, curvature, radius: size });
  return { dish, rms: clippedRms(residuals, 4) };
}

function distinct<Fit extends { dish: Dish }>(fits: Fit[], angle: number): Fit[] {
  const kept: Fit[] = [];
  for (const fit of fits) {
    const apart = ({ dish }: Fit): boolean => angleBetween(dish.frame.z, fit.dish.frame.z) > angle;
    if (kept.every(apart)) kept.push(fit);
  }
  return kept;
}

/**
 * The paraboloids that fit a cloud in any pose better than their neighbors do, the best first.
 * A patch off the axis has two: its vertex may lie to either side.
 */
export function findParaboloids(cloud: Cloud): Candidate[] {
  const { center, size } = bulkOf(cloud);
  const [few, some] = [sampleOf(cloud, 200), sampleOf(cloud, 600)];
  const trials = trialAxes().map((axis) => fitAlong(axis, few, center, size));
  const starts = distinct(
    trials.sort((a, b) => a.rms - b.rms),
    0.3,
  ).slice(0, AXES_FOLLOWED);
  const polish = (dish: Dish, points: Cloud): Candidate => {
    const fit = approach(dish, points, 10);
    return { ...fit, dish: upright(fit.dish) };
  };
  const byScore = (a: Candidate, b: Candidate): number => a.score - b.score;
  const fits = starts.map(({ dish }) => polish(dish, some)).sort(byScore);
  const [x, y] = pointsInFrame(fits[0].dish.frame, Float64Array.from(center));
  const opposite = fitAlong(slidTo(slidTo(fits[0].dish, x, y), x, y).frame.z, few, center, size);
  const leading = distinct([...fits, polish(opposite.dish, some)].sort(byScore), 0.02).slice(0, 3);
  return leading.map(({ dish }) => polish(dish, cloud)).sort(byScore);
}
