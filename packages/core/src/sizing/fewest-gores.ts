import type { DesignInput } from '../design/design.js';
import { LIMITS } from '../design/limits.js';
import { parseDesign } from '../design/parse-design.js';
import { varyDesign } from '../design/vary-design.js';
import { workWithin, type Progress } from '../progress.js';
import { lossUnder } from '../studies/model-loss.js';
import { isHopeless, shortfallOf, unreachable, type Candidate, type Goal } from './goal.js';

/** Loss need not fall with every gore, so each count is tried up to here, and then every 5 %. */
const EVERY_COUNT_UP_TO = 64;

export function fewestGores(base: Partial<DesignInput>, goal: Goal, progress: Progress): Candidate {
  const { min, max } = LIMITS.gores;
  const attempt = (gores: number): Candidate | undefined => {
    const done = Math.log(gores / min) / Math.log(max / min);
    progress(done);
    const design = parseDesign(varyDesign(base, { gores }));
    if (gores < max && isHopeless(goal, design)) return undefined;
    const loss = lossUnder(goal.model, design, workWithin(progress, done, done));
    return { ...loss, design, shortfallDb: shortfallOf(goal, loss) };
  };

  let nearest: Candidate | undefined;
  for (let failed = min - 1; failed < max;) {
    const gores = failed < EVERY_COUNT_UP_TO ? failed + 1 : Math.min(max, Math.ceil(1.05 * failed));
    const candidate = attempt(gores);
    if (candidate && candidate.shortfallDb <= 0) {
      for (let fewer = failed + 1; fewer < gores; fewer++) {
        const skipped = attempt(fewer);
        if (skipped && skipped.shortfallDb <= 0) return skipped;
      }
      return candidate;
    }
    if (candidate && candidate.shortfallDb < (nearest?.shortfallDb ?? Infinity))
      nearest = candidate;
    failed = gores;
  }
  throw unreachable(
    goal,
    `number of gores up to ${max}`,
    nearest,
    (at) => `with ${at.gores} gores`,
  );
}
