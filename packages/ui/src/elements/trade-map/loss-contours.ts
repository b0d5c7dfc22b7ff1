import { formatQuantity, type Design } from '@reflector/core';
import { least, range } from 'd3-array';
import { contours } from 'd3-contour';
import { interpolateViridis } from 'd3-scale-chromatic';
import { formatLevel } from '../../base/wording.js';
import type { Chart, Key, Line, Mark, Pair } from '../../chart/chart.js';
import type { Answer } from '../../work/computation.js';

export const TOP_LEVEL_DB = 10;
const LEVELS_DB = [0.01, 0.03, 0.1, 0.3, 1, 3, TOP_LEVEL_DB];
const LEAST_LOSS_DB = 1e-6;
const BANDS = LEVELS_DB.length + 1;

const color = (share: number): string => interpolateViridis(1 - 0.95 * share);

/** The value at a place in a contour's grid, whose samples lie at 0.5, 1.5 and so on. */
function valueAt(samples: readonly number[], place: number): number {
  const index = Math.max(0, Math.min(samples.length - 1, place - 0.5));
  const below = Math.min(samples.length - 2, Math.floor(index));
  return samples[below] * (samples[below + 1] / samples[below]) ** (index - below);
}

/** Loss over gores and a second quantity. It is nearly a power law, so all is done in logarithms. */
export function lossContours(
  { options, result }: Answer<'lossGrid'>,
  maxLossDb: number,
  designs: { own: Design; pinned?: Design },
): Chart {
  const { gores, over, values, models } = options;
  const [model] = models;
  const dimension = over === 'diameter' ? 'length' : 'frequency';
  const [axis, unit] = over === 'diameter' ? ['Diameter (m)', 1] : ['Frequency (GHz)', 1e9];
  const heights = values.map((value) => value / unit);
  // Where fewer gores were not tried, the top band goes on.
  const losses = result.points.map((row) => {
    const last = row.find((point) => !Number.isNaN(point[model]))?.[model] ?? NaN;
    const untried = last > Math.max(TOP_LEVEL_DB, maxLossDb) ? last : NaN;
    return row.map((point) => (Number.isNaN(point[model]) ? untried : point[model]));
  });
  const logs = losses.flat().map((lossDb) => Math.log(Math.max(LEAST_LOSS_DB, lossDb)));
  const tracer = contours().size([gores.length, values.length]);
  const ringsAbove = (lossDb: number): number[][][] =>
    tracer.contour(logs, Math.log(lossDb)).coordinates.flat();
  const toData = ([i, j]: number[]): Pair => [valueAt(gores, i), valueAt(heights, j)];
  const onEdge = ([i, j]: number[]): boolean =>
    i < 0.5 || j < 0.5 || i > gores.length - 0.5 || j > values.length - 0.5;

  const border = ringsAbove(maxLossDb).flatMap((ring) => [
    ...ring.map((place): Pair => (onEdge(place) ? [NaN, NaN] : toData(place))),
    [NaN, NaN] as const,
  ]);
  const budget = { x: border.map(([x]) => x), y: border.map(([, y]) => y) };
  const lines: Line[] = [
    { ...budget, ink: 'background', width: 5 },
    { ...budget, ink: 'text' },
  ];
  const high = valueAt(heights, 0.8 * heights.length);
  const labelAt = least(
    border.filter(([x]) => x > 0),
    ([, y]) => Math.abs(Math.log(y / high)),
  );
  const markOf = (
    design: Design | undefined,
    label: string,
    symbol: 'dot' | 'ring',
  ): (Mark & Key)[] =>
    design && design.gores !== 'solid'
      ? [
          {
            at: [design.gores, design[over] / unit],
            label,
            symbol,
            ink: symbol === 'dot' ? 'text' : 'series-4',
          },
        ]
      : [];
  const marks = [
    ...markOf(designs.pinned, 'Pinned', 'ring'),
    ...markOf(designs.own, 'This design', 'dot'),
  ];
  const needs = [0, values.length >> 1, values.length - 1].map((row) => {
    const enough = gores.at(
      result.points[row].findLastIndex((point) => !(point[model] <= maxLossDb)) + 1,
    );
    const need = enough
      ? `${enough} gores are enough`
      : `${gores[gores.length - 1]} gores are too few`;
    return `At ${formatQuantity(values[row], dimension, 3)}, ${need}.`;
  });

  return {
    x: {
      label: 'Number of gores',
      domain: [gores[0], gores[gores.length - 1]],
      log: true,
      whole: true,
    },
    y: { label: axis, domain: [heights[0], heights[heights.length - 1]], log: true },
    regions: [LEAST_LOSS_DB / 2, ...LEVELS_DB].map((level, band) => ({
      rings: ringsAbove(level).map((ring) => ring.map(toData)),
      color: color((band + 0.5) / BANDS),
    })),
    colorScale: {
      label: 'Gore loss (dB)',
      color,
      bands: BANDS,
      ticks: LEVELS_DB.map((level, i) => ({ share: (i + 1) / BANDS, label: String(level) })),
    },
    lines,
    marks: [
      ...(labelAt
        ? [{ at: labelAt, label: `${maxLossDb} dB`, ink: 'text', symbol: 'none' } as const]
        : []),
      ...marks,
    ],
    legend: [{ label: `Budget ${maxLossDb} dB`, ink: 'text', symbol: 'solid' }, ...marks],
    description: `Gore loss over gores and ${over}, for a budget of ${maxLossDb} dB. ${needs.join(' ')}`,
    readout: {
      x: gores,
      y: heights,
      start: marks.at(-1)?.at,
      read(column, row) {
        const point = result.points[row][column];
        const missing = losses[row][column] > TOP_LEVEL_DB ? `over ${TOP_LEVEL_DB} dB` : '–';
        const value = Number.isNaN(point[model])
          ? missing
          : `${formatLevel(point[model], point)} dB`;
        return {
          title: `${gores[column]} gores, ${formatQuantity(values[row], dimension)}`,
          rows: [{ label: 'Gore loss', value }],
        };
      },
    },
    table: () => ({
      headings: [over, 'gores', `${model}LossDb`, 'converged'],
      rows: range(values.length).flatMap((row) =>
        result.points[row].map((point, column) => [
          values[row],
          gores[column],
          point[model],
          point.converged,
        ]),
      ),
    }),
  };
}
