import { ReflectorError, sweep, type Accuracy, type Design, type Model } from '@reflector/core';
import type { Steps } from './request.js';

export interface LossGridOptions {
  gores: number[];
  /** The second quantity, and its values in SI units. */
  over: 'diameter' | 'frequency';
  values: number[];
  models: Model[];
  /** Once physical optics loses more than this, fewer gores are not tried: they are the slowest. */
  stopPastDb?: number;
}

/** The losses of one design in dB. A model that was not asked, not tried, or refused gives NaN. */
export type LossPoint = Record<Model, number> & Accuracy;

export interface LossGrid {
  /** One row for each value, one column for each number of gores. */
  points: LossPoint[][];
  /** Why the first point that is missing was refused. */
  refused?: string;
}

const MISSING: LossPoint = {
  'closed-form': NaN,
  'best-fit': NaN,
  refined: NaN,
  po: NaN,
  errorDb: 0,
  converged: true,
};

/** A sweep point by point, so that a design past the limits leaves only a gap. */
export function* lossGrid(design: Design, options: LossGridOptions): Steps<LossGrid> {
  const { gores, over, values, models, stopPastDb = Infinity } = options;
  const grid: LossGrid = { points: values.map(() => gores.map(() => MISSING)) };
  let firstError: ReflectorError | undefined;
  let computed = 0;
  for (const [i, value] of values.entries()) {
    for (let j = gores.length - 1; j >= 0; j--) {
      try {
        const { rows, warnings } = sweep(design, {
          over: { [over]: [value], gores: [gores[j]] },
          models,
        });
        const [row] = rows;
        const skipped = warnings.find(({ code }) => code === 'po-skipped');
        grid.refused ??= skipped?.message;
        grid.points[i][j] = {
          'closed-form': row.closedFormLossDb ?? NaN,
          'best-fit': row.bestFitLossDb ?? NaN,
          refined: row.refinedLossDb ?? NaN,
          po: row.poLossDb ?? NaN,
          errorDb: row.errorDb ?? 0,
          converged: row.converged || skipped !== undefined,
        };
        computed++;
      } catch (error) {
        if (!(error instanceof ReflectorError)) throw error;
        firstError ??= error;
      }
      yield (i + 1 - j / gores.length) / values.length;
      if (grid.points[i][j].po > stopPastDb) break;
    }
  }
  if (firstError && computed === 0) throw firstError;
  return { ...grid, refused: firstError?.message ?? grid.refused };
}
