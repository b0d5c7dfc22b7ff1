import { min } from 'd3-array';
import { formatHeight, formatLevel, lengthUnit } from '../../base/wording.js';
import { ChartElement, type Figure } from '../../chart/chart-element.js';
import type { Chart, Key, Mark, Rule } from '../../chart/chart.js';
import type { Answer } from '../../work/computation.js';

/** How far below its peak the curve is shown, in dB. */
const DEEPEST_DB = 25;

function gainAgainstHeight(
  { design, result }: Answer<'feedScan'>,
  own: Answer<'optics'> | undefined,
): Chart {
  const {
    heights,
    directivityDbi,
    idealDbi,
    optimalFeedHeight,
    ribFocalLength,
    bestFeed: best,
  } = result;
  const { unit, perMeter } = lengthUnit(ribFocalLength);
  const x = heights.map((height) => height * perMeter);
  const margin = 0.02 * (x[x.length - 1] - x[0]);
  const bestDbi = idealDbi - best.lossDb;
  const top = Math.max(idealDbi, bestDbi);
  const bottom = Math.max(bestDbi - DEEPEST_DB, min(directivityDbi) ?? 0);
  const room = Math.max(0.1, top - bottom);
  const bestText = `${formatHeight(best.z, design)}, ${formatLevel(bestDbi, best, 2)} dBi`;
  const upright = (name: string, height: number, ink: Rule['ink']): Rule => {
    return {
      axis: 'x',
      value: height * perMeter,
      label: `${name} ${formatHeight(height, design)}`,
      ink,
    };
  };
  const optics = own?.result;
  const feed: (Mark & Key)[] =
    optics && typeof design.feedPosition !== 'string'
      ? [
          {
            at: [optics.feedPosition[2] * perMeter, optics.directivityDbi],
            label: 'This feed',
            ink: 'text',
            symbol: 'ring',
          },
        ]
      : [];
  return {
    x: {
      label: `Feed height above the vertex (${unit})`,
      domain: [x[0] - margin, x[x.length - 1] + margin],
    },
    y: { label: 'Gain (dBi)', domain: [bottom - 0.04 * room, top + 0.2 * room] },
    lines: [
      { x: [x[0], x[x.length - 1]], y: [idealDbi, idealDbi], ink: 'muted', dash: 'dotted' },
      { x, y: directivityDbi, ink: 'accent' },
    ],
    rules: [
      ...(design.gores === 'solid' ? [] : [upright('F_opt', optimalFeedHeight, 'series-3')]),
      upright('F', ribFocalLength, 'series-2'),
    ],
    marks: [
      ...feed,
      {
        at: [best.z * perMeter, bestDbi],
        label: `Best ${formatHeight(best.z, design)}`,
        ink: 'accent',
        symbol: 'dot',
      },
    ],
    legend: [
      { label: 'Physical optics', ink: 'accent', symbol: 'solid' },
      { label: 'Solid dish, in focus', ink: 'muted', symbol: 'dotted' },
      { label: 'Best', ink: 'accent', symbol: 'dot' },
      ...feed,
    ],
    description: `Gain against feed height. The best is ${bestText}. F_opt is ${formatHeight(optimalFeedHeight, design)}, and the ribs’ focus ${formatHeight(ribFocalLength, design)}.`,
    readout: {
      x,
      start: [best.z * perMeter, 0],
      read: (i) => ({
        title: `Feed at ${formatHeight(heights[i], design)}`,
        rows: [
          {
            label: 'Gain',
            value: `${formatLevel(directivityDbi[i], result, 2)} dBi`,
            ink: 'accent',
            y: directivityDbi[i],
          },
          { label: 'Loss', value: `${formatLevel(idealDbi - directivityDbi[i], result, 2)} dB` },
        ],
      }),
    },
    table: () => ({
      headings: ['feedHeight', 'directivityDbi', 'lossDb'],
      rows: heights.map((height, i) => [height, directivityDbi[i], idealDbi - directivityDbi[i]]),
    }),
  };
}

/**
 * Gain against the feed's height on the axis, with F, F_opt and the best place marked.
 *
 * @tag reflector-feed-chart
 */
export class ReflectorFeedChart extends ChartElement {
  protected readonly heading = 'Gain against feed height';

  readonly #scan = this.compute('feedScan', ({ design }) => ({ design, options: null }));
  readonly #own = this.compute('optics', ({ design }) =>
    typeof design.feedPosition === 'string' ? undefined : { design, options: null },
  );

  protected override figure(): Figure | undefined {
    const { answer } = this.#scan;
    return (
      answer && {
        chart: gainAgainstHeight(answer, this.#own.answer),
        note: 'Flat gores focus below the ribs’ focus F. F_opt is the paper’s estimate of where. In a dual reflector, move the subreflector and the feed together.',
        warnings: answer.result.warnings,
      }
    );
  }
}
