import { formatQuantity, formatWithin, type Tolerance } from '@reflector/core';
import { table } from '../output/table.js';
import { level } from './levels.js';

const LONGEST_BAR = 40;

/** A sampled figure and its standard error, both to the error's first digit. */
export function withError(value: number, error: number, most: number): string {
  if (!(error >= 10 ** -most)) return formatWithin(value, 0, most);
  return [value, error].map((part) => formatWithin(part, error / 9.5, most)).join(' ± ');
}

function statistics(study: Tolerance): string {
  const { samplingErrorDb: sampling, errorDb, pointing, withinBudget: budget } = study;
  const loss = (value: number, error: number): string =>
    `${withError(value, Math.hypot(error, errorDb), 3)} dB`;
  const angle = (degrees: number): string => formatQuantity(degrees, 'angle', 2);
  return table([
    ['Loss without these errors', level(study.nominalLossDb, errorDb)],
    ['Mean', loss(study.meanLossDb, sampling.mean)],
    ['Median', loss(study.medianLossDb, sampling.median)],
    ['95th percentile', loss(study.p95LossDb, sampling.p95)],
    ['99th percentile', loss(study.p99LossDb, sampling.p99)],
    [
      'Pointing error',
      `${angle(pointing.rmsDeg)} rms, ${angle(pointing.p95Deg)} at the 95th percentile`,
    ],
    budget && [
      `Builds within ${formatQuantity(budget.maxLossDb, 'decibels')}`,
      `${withError(100 * budget.share, 100 * budget.samplingError, 2)} %`,
    ],
  ]);
}

function histogram({ edgesDb, counts }: Tolerance['histogram']): string {
  const tallest = Math.max(...counts);
  const edge = (index: number): string =>
    formatWithin(edgesDb[index], (edgesDb[1] - edgesDb[0]) / 10, 4);
  const rows = Array.from(counts, (count, bin) => [
    `${edge(bin)} to ${edge(bin + 1)}`,
    String(count),
    '█'.repeat(Math.round((LONGEST_BAR * count) / tallest)),
  ]);
  return table([['Loss, dB', 'Builds'], ...rows], 'rr');
}

/** The paragraphs on the builds of a tolerance study. */
export function toleranceReport(study: Tolerance): string[] {
  const ribError = formatQuantity(study.ribError, 'length');
  return [
    `${study.trials} builds with rib tip errors of ${ribError} rms, seed ${study.seed}. ± is one standard error.`,
    statistics(study),
    histogram(study.histogram),
  ];
}
