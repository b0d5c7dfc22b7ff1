import {
  formatQuantity,
  formatWithin,
  wavelength,
  type Analysis,
  type Budget,
  type Design,
} from '@reflector/core';
import { wrap } from '../output/print.js';
import { table } from '../output/table.js';
import { designSummary } from './design-summary.js';
import { level, MODEL_NAMES, roughly } from './levels.js';

const millimeters = (meters: number, within: number): string =>
  `${formatWithin(meters * 1e3, within * 1e3, 3)} mm`;

/** The gain is flat about its peak, so heights are given to no finer than λ/1000 to λ/100. */
const heightResolution = (design: Design): number => wavelength(design.frequency) / 1000;

function models(design: Design, analysis: Analysis): string {
  const { closedForm, bestFit, refined, physicalOptics: po } = analysis;
  const height = (meters: number): string => millimeters(meters, heightResolution(design));
  const rms = (meters: number): string => formatQuantity(meters, 'length', 3);
  return table(
    [
      ['Model', 'Loss', 'Surface rms', 'Feed height'],
      [
        MODEL_NAMES['closed-form'],
        level(closedForm.lossDb),
        rms(closedForm.rms),
        height(closedForm.focalLength),
      ],
      [
        MODEL_NAMES['best-fit'],
        level(bestFit.lossDb),
        rms(bestFit.rms),
        height(bestFit.focalLength),
      ],
      [MODEL_NAMES.refined, level(refined.lossDb), '', height(closedForm.focalLength)],
      [
        MODEL_NAMES.po,
        level(po.lossDb, po.errorDb),
        '',
        height(po.feedPosition[2]),
        '← the one to trust',
      ],
    ],
    'lrrr',
  );
}

function feedHeights(design: Design, { closedForm, bestFeed }: Analysis): string {
  const resolution = heightResolution(design);
  return table(
    [
      ['Feed height above the vertex'],
      ['Rib focus', millimeters(design.ribFocalLength, resolution)],
      ['Optimal, F_opt', millimeters(closedForm.focalLength, resolution)],
      bestFeed && [
        'Best, by physical optics',
        millimeters(bestFeed.z, resolution),
        `loss ${level(bestFeed.lossDb, bestFeed.errorDb)}`,
      ],
    ],
    'lr',
  );
}

function budgetTable(budget: Budget, { idealDbi, errorDb }: Analysis['physicalOptics']): string {
  const error = Math.max(budget.errorDb, errorDb);
  const cell = (value: number): string => formatWithin(value, error, 3);
  // 0.001 dB is 0.023 % of the power.
  const percent = 100 * budget.apertureEfficiency;
  const efficiency = formatWithin(percent, 0.23 * error * percent, 1);
  return table(
    [
      ['Budget'],
      ['Uniform aperture, (πD/λ)²', cell(budget.apertureDbi), 'dBi'],
      ...budget.lines.map(({ label, lossDb }) => [label, cell(-lossDb), 'dB']),
      ['Directivity', cell(budget.directivityDbi), `dBi ± ${roughly(Math.max(error, 1e-3))}`],
      ['Aperture efficiency', efficiency, '%'],
      ['Perfect solid dish, same feed', cell(idealDbi), 'dBi'],
    ],
    'lr',
  );
}

/** The paragraphs that `analyze` prints. */
export function analysisReport(design: Design, analysis: Analysis): string[] {
  return [
    designSummary(design),
    models(design, analysis),
    feedHeights(design, analysis),
    budgetTable(analysis.budget, analysis.physicalOptics),
    analysis.budget.notes.map(wrap).join('\n'),
  ];
}
