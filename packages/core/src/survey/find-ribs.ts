import { LIMITS } from '../design/limits.js';
import { countOf, largestOf, sampleOf, selectPoints, type Cloud } from './cloud.js';
import { goresOf, slidTo, withRibs, type Dish, type RibbedDish } from './dish.js';
import { pointsInFrame } from './frame.js';
import { enclosingCircle } from './outline.js';
import { measure } from './probe.js';
import { reliefOf } from './relief.js';
import { CONVINCING, ribEvidence } from './rib-evidence.js';
import { scanRibs, type RibGuess } from './rib-scan.js';
import { approach, type Candidate } from './robust-fit.js';

type Umbrella = Candidate<RibbedDish>;

export interface FoundRibs {
  dish: RibbedDish;
  /** Whether the gores stand out of the scatter. */
  convincing: boolean;
  /** Other numbers of ribs that fit nearly as well. */
  rivals: number[];
}

/** One search of one sample of the points. */
interface Search {
  cloud: Cloud;
  /** The numbers of ribs to consider, rising. */
  counts: number[];
  /** Every umbrella tried, the best first. */
  tried: Umbrella[];
  /** Lets the caller cancel. */
  pulse: () => void;
}

export const SEARCH_POINTS = 2500;
const DEEP_SEARCH_POINTS = 60_000;
const WORTH_A_FIT = 12;
/** A rival whose score is within this of the best cannot be ruled out. */
const CLOSE_SCORE = 12;
/** With so few ribs a paraboloid is too poor a guide to their place. */
const FEW_RIBS = 10;

/** Sets the radius to that of the outermost point on the surface. */
export function reachingRim(
  { dish, scale }: Pick<Umbrella, 'dish' | 'scale'>,
  cloud: Cloud,
): RibbedDish {
  const reach = largestOf(
    measure(dish, cloud, ({ s, distance }) => (Math.abs(distance) < 5 * scale ? s : 0)),
  );
  return reach > 0 ? { ...dish, radius: reach * dish.radius } : dish;
}

function isUmbrella({ curvature, radius, ribs }: RibbedDish): boolean {
  const depth = curvature * radius ** 2;
  const largest = Math.max(Math.abs(ribs.pillow), ...ribs.tipErrors.map(Math.abs));
  return depth > 0 && largest < Math.max(depth, radius / 10);
}

function tryUmbrella(search: Search, start: RibbedDish): void {
  search.pulse();
  const { cloud, tried } = search;
  const rough = approach(start, sampleOf(cloud, Math.max(500, 15 * goresOf(start))), 4);
  if (!isUmbrella(rough.dish) || rough.scale > 4 * (tried.at(0)?.scale ?? Infinity)) return;
  const fit = approach(reachingRim(rough, cloud), cloud, 8);
  if (!isUmbrella(fit.dish)) return;
  tried.push(fit);
  tried.sort((a, b) => a.score - b.score);
}

/** Tries the numbers of ribs that show best around a trial axis, and those in `also`. */
function tryAround(search: Search, seed: Dish, most: number, also: number[] = []): void {
  search.pulse();
  const relief = reliefOf(seed, search.cloud);
  const guesses = scanRibs(relief, seed.curvature, search.counts);
  const ranked = guesses.toSorted((a, b) => b.evidence - a.evidence);
  const worthwhile = ({ evidence }: RibGuess): boolean =>
    evidence > Math.max(WORTH_A_FIT, ranked[0].evidence / 8);
  const chosen = new Set([
    ...ranked.slice(0, most).filter(worthwhile),
    ...guesses.filter(({ gores }) => also.includes(gores)),
  ]);
  for (const { gores, azimuth } of chosen) {
    tryUmbrella(search, withRibs({ ...seed, radius: relief.radius }, gores, azimuth));
  }
}

/** A near miss still finds a better axis, from which the true number shows. */
function climb(search: Search): void {
  const { tried } = search;
  for (let step = 0; step < 8 && tried.length > 0; step++) {
    const [best] = tried;
    const gores = goresOf(best.dish);
    tryAround(search, best.dish, 2, [gores - 1, gores + 1, Math.round(gores / 2), gores / 3]);
    const { ribs } = tried[0].dish;
    tryUmbrella(search, { ...tried[0].dish, ribs: { ...ribs, bent: !ribs.bent } });
    if (goresOf(tried[0].dish) === gores && tried[0].score > best.score - 2 * CLOSE_SCORE) return;
  }
}

/** The paraboloid that looks at the middle of the points, which is the vertex if they cover the dish. */
export function centered({ dish, scale }: Candidate, cloud: Cloud): Dish {
  const distances = measure(dish, cloud);
  const kept = selectPoints(cloud, (i) => Math.abs(distances[i]) < 5 * scale);
  let slid = dish;
  for (let pass = 0; pass < 3; pass++) {
    const { x, y, radius } = enclosingCircle(pointsInFrame(slid.frame, kept));
    slid = { ...slidTo(slid, x, y), radius };
  }
  return slid;
}

function around(dish: Dish, distance: number, count: number): Dish[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return slidTo(dish, distance * Math.cos(angle), distance * Math.sin(angle));
  });
}

/** Ever wider ways to look for the axis. The search ends with the first that explains the points. */
function* attempts(search: Search, paraboloid: Candidate): Generator<void> {
  const { cloud, counts } = search;
  const { dish, scale } = paraboloid;
  const middle = centered(paraboloid, cloud);
  const depth = middle.curvature * middle.radius ** 2;
  const few = scale > depth / 300 ? counts.filter((gores) => gores <= FEW_RIBS) : [];
  tryAround(search, dish, 3, counts.length === 1 ? counts : []);
  tryAround(search, middle, 3, few);
  yield;
  // Rib errors and gores run along radii, so a surface free to ripple that way finds their center.
  for (const seed of [dish, middle]) {
    let rippled: Dish = { ...seed, radius: reliefOf(seed, cloud).radius };
    for (const knots of [24, 72].filter((count) => 8 * count < countOf(cloud))) {
      rippled = approach(withRibs(rippled, knots, 0, false), cloud, 5).dish;
      if (rippled.curvature > 0) tryAround(search, rippled, 2);
    }
  }
  yield;
  const lesser = { ...search, cloud, counts: counts.filter((gores) => gores <= 40) };
  for (const share of [0.15, 0.4, 0.7, 1]) {
    for (const seed of around(middle, share * middle.radius, share < 0.2 ? 6 : 12)) {
      if (lesser.counts.length > 0) tryAround(lesser, seed, 2);
    }
    yield;
  }
}

function verdictOn({ tried, cloud }: Search): FoundRibs & { explained: boolean } {
  const [best] = tried;
  const { evidence, ripple } = ribEvidence(best, cloud);
  const close = tried.filter(({ score }) => score < best.score + CLOSE_SCORE * ripple);
  const rivals = [...new Set(close.map(({ dish }) => goresOf(dish)))].slice(1);
  const convincing = evidence > CONVINCING;
  return { dish: best.dish, convincing, rivals, explained: convincing && ripple < 2 };
}

function countsUpTo(most: number, given?: number): number[] {
  const { min, max } = LIMITS.gores;
  const length = Math.max(0, Math.min(Math.floor(most), max) - min + 1);
  return given ? [given] : Array.from({ length }, (_, i) => min + i);
}

/** The umbrella that fits a cloud best, if any comes near. `gores` is their number, where known. */
export function findRibs(
  cloud: Cloud,
  paraboloid: Candidate,
  gores: number | undefined,
  pulse: () => void,
): FoundRibs | undefined {
  const sample = sampleOf(cloud, Math.max(SEARCH_POINTS, 10 * (gores ?? 0)));
  const counts = countsUpTo(Math.min((countOf(sample) - 12) / 2.5, 160), gores);
  if (counts.length === 0) return undefined;
  const search: Search = { cloud: sample, counts, tried: [], pulse };
  let found: ReturnType<typeof verdictOn> | undefined;
  for (const stages = attempts(search, paraboloid); !found?.explained && !stages.next().done;) {
    if (search.tried.at(0)?.dish === found?.dish) continue;
    climb(search);
    found = verdictOn(search);
  }
  if ((found?.explained && found.rivals.length === 0) || sample === cloud) return found;

  // More points show fainter gores, and more of them.
  const more = sampleOf(cloud, DEEP_SEARCH_POINTS);
  const deep = { cloud: more, counts: countsUpTo(countOf(more) / 10, gores), tried: [], pulse };
  const known = found?.convincing || gores ? found : undefined;
  if (known) tryUmbrella(deep, known.dish);
  if (known) tryAround(deep, known.dish, 1, known.rivals);
  else tryAround(deep, approach(paraboloid.dish, more, 3).dish, 2);
  return deep.tried.length > 0 ? verdictOn(deep) : found;
}
