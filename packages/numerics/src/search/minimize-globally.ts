import { finiteValued, requireBracket, type RealFunction } from '../checks.js';
import { minimize, type SearchOptions, type SearchResult } from './minimize.js';

const MOST_STEPS = 1e7;

/**
 * The lowest value of `f` on [a, b], ends included: scans in steps of at most `step`, then polishes
 * every dip that could hold it. A dip narrower than two steps may be missed.
 */
export function minimizeGlobally(
  f: RealFunction,
  a: number,
  b: number,
  { step, ...options }: SearchOptions & { step: number },
): SearchResult {
  requireBracket(a, b);
  const steps = Math.max(2, Math.ceil((b - a) / step));
  if (!(step > 0 && steps <= MOST_STEPS)) {
    throw new RangeError(`expected a step of at least ${(b - a) / MOST_STEPS}, but got ${step}`);
  }
  const objective = finiteValued(f, 'the function');
  const clamp = (i: number): number => Math.max(0, Math.min(i, steps));
  const place = (i: number): number => (i >= steps ? b : a + ((b - a) * clamp(i)) / steps);
  const values = Array.from({ length: steps + 1 }, (_, i) => objective(place(i)));
  const neighbors = (i: number): number[] => [values[clamp(i - 1)], values[clamp(i + 1)]];
  const dips = [...values.keys()]
    .filter((i) => values[i] <= Math.min(...neighbors(i)))
    .sort((i, j) => values[i] - values[j]);

  let best: SearchResult | undefined;
  for (const i of dips) {
    // A resolved dip sinks below its lowest sample by less than its walls rise above it.
    const floor = 2 * values[i] - Math.max(...neighbors(i));
    if (best && floor >= best.value) continue;
    const polished = minimize(objective, place(i - 1), place(i + 1), options);
    const found =
      polished.value <= values[i] ? polished : { ...polished, x: place(i), value: values[i] };
    if (!best || found.value < best.value) best = found;
  }
  return best as SearchResult;
}
