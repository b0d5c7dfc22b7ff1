import { formatWithin, type Budget } from '@reflector/core';
import { formatLevel, withConvergence } from '../../base/wording.js';
import { ChartElement, type Figure } from '../../chart/chart-element.js';
import type { Bar, Chart, Line } from '../../chart/chart.js';

const HALF_BAR = 0.3;

interface Step {
  name: string;
  from: number;
  to: number;
  ink: Bar['ink'];
  text: string;
}

function waterfall(budget: Budget): Chart {
  const { apertureDbi, directivityDbi, lines, apertureEfficiency } = budget;
  const levels = lines.reduce(
    (all, { lossDb }) => [...all, all[all.length - 1] - lossDb],
    [apertureDbi],
  );
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const floor = low - Math.max(0.1, 0.3 * (high - low));
  const total = (name: string, dbi: number): Step => {
    return {
      name,
      from: floor,
      to: dbi,
      ink: 'accent',
      text: `${formatLevel(dbi, budget)} dBi`,
    };
  };
  const steps = [
    total('Full aperture', apertureDbi),
    ...lines.map(({ label, lossDb }, i): Step => {
      const ink = lossDb < -budget.errorDb ? 'series-3' : 'series-2';
      const text = `${ink === 'series-3' ? '+' : ''}${formatLevel(-lossDb, budget)} dB`;
      return { name: label, from: levels[i], to: levels[i + 1], ink, text };
    }),
    total('Gain', directivityDbi),
  ];
  const gains = steps.some(({ ink }) => ink === 'series-3');
  return {
    x: { label: 'Gain (dBi)', domain: [floor, high + 0.001] },
    y: { label: '', domain: [steps.length - 0.4, -0.5], categories: steps.map(({ name }) => name) },
    bars: steps.map(({ from, to, ink, text }, i): Bar => {
      return { x: [from, to], y: [i + HALF_BAR, i - HALF_BAR], ink, label: text };
    }),
    lines: levels.map((level, i): Line => {
      return { x: [level, level], y: [i + HALF_BAR, i + 1 - HALF_BAR], ink: 'muted', width: 1 };
    }),
    legend: [
      { label: 'Level', ink: 'accent', symbol: 'box' },
      { label: 'Loss', ink: 'series-2', symbol: 'box' },
      ...(gains ? [{ label: 'Won back', ink: 'series-3', symbol: 'box' } as const] : []),
    ],
    description:
      `The gain budget. ${steps.map(({ name, text }) => `${name}: ${text}.`).join(' ')} ` +
      `Aperture efficiency: ${formatWithin(100 * apertureEfficiency, 0, 1)} %.`,
    readout: {
      y: steps.map((_, i) => i),
      start: [0, 0],
      read: (_, i) => ({
        title: steps[i].name,
        rows: [
          ...(steps[i].ink === 'accent' ? [] : [{ label: 'Change', value: steps[i].text }]),
          { label: 'Level', value: `${formatLevel(steps[i].to, budget)} dBi` },
        ],
      }),
    },
    table: () => ({
      headings: ['step', 'lossDb', 'directivityDbi'],
      rows: steps.map(({ name, to }, i) => [name, i ? lines.at(i - 1)?.lossDb : undefined, to]),
    }),
  };
}

/**
 * The gain budget as a waterfall: from the uniformly lit aperture, through each loss, to the gain.
 *
 * @tag reflector-budget-chart
 */
export class ReflectorBudgetChart extends ChartElement {
  protected readonly heading = 'Where the gain goes';

  readonly #analysis = this.compute('analysis', ({ design }) => ({ design, options: null }));

  protected override figure(): Figure | undefined {
    const budget = this.#analysis.answer?.result.budget;
    return (
      budget && {
        chart: waterfall(budget),
        note: budget.notes.join(' '),
        warnings: withConvergence(budget.converged),
      }
    );
  }
}
