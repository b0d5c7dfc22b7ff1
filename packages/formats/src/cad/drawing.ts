import { inUnit, type LengthUnit } from '../text/length-unit.js';

/** In m, with y upward. */
export type Point = readonly [x: number, y: number];

export const LAYERS = ['CUT', 'SEAM', 'PROFILE', 'STATIONS', 'SCALE', 'NOTES'] as const;
export type Layer = (typeof LAYERS)[number];

export interface Line {
  layer: Layer;
  points: readonly Point[];
  closed?: boolean;
}

export interface Label {
  layer: Layer;
  text: string;
  /** The left end of the baseline. */
  at: Point;
}

/** What SVG and DXF both show. */
export interface Drawing {
  title: string;
  lines: Line[];
  labels: Label[];
  /** In m. */
  fontSize: number;
}

/** The width of a character of a monospaced font, over the font's size, with some to spare. */
const CHARACTER_WIDTH = 0.62;
const LINE_SPACING = 1.5;

/** The box around a drawing, in m. */
export function boundsOf({ lines, labels, fontSize }: Drawing): { low: Point; high: Point } {
  const points = [
    ...lines.flatMap((line) => line.points),
    ...labels.flatMap(({ text, at }): Point[] => [
      at,
      [at[0] + text.length * CHARACTER_WIDTH * fontSize, at[1] + fontSize],
    ]),
  ];
  const extreme = (pick: (a: number, b: number) => number): Point =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

/** Text that can be read on paper, and on a screen that shows the whole of a large part. */
export function fontSizeFor(length: number): number {
  return Math.max(0.0025, length / 120);
}

/** A label centered on x. */
export function centered(layer: Layer, text: string, [x, y]: Point, fontSize: number): Label {
  return { layer, text, at: [x - (text.length * CHARACTER_WIDTH * fontSize) / 2, y] };
}

/** A length as the notes show it: to a hundredth of a millimeter. */
export function noted(length: number, unit: LengthUnit): string {
  return `${inUnit(length, unit, 1e-5)} ${unit.name}`;
}

/** Two arms, since a printer may stretch one way more than the other. */
function scaleBar([x, y]: Point, length: number, tick: number): Line[] {
  const ticks = Array.from({ length: 11 }, (_, i): Point[] => [
    [x + (length * i) / 10, y],
    [x + (length * i) / 10, y + (i % 5 ? tick / 2 : tick)],
  ]);
  const top = y + length / 5;
  const arms: Point[][] = [
    [
      [x, y],
      [x + length, y],
    ],
    [
      [x, y],
      [x, top],
      [x + tick, top],
    ],
  ];
  return [...arms, ...ticks].map((points) => ({ layer: 'SCALE', points }));
}

/** Adds the title, the notes and a scale bar below a drawing. */
export function withNotes(drawing: Drawing, notes: string[][], unit: LengthUnit): Drawing {
  const { title, fontSize } = drawing;
  const { low, high } = boundsOf(drawing);
  const inches = ['in', 'ft', 'mil'].includes(unit.name);
  const barLength = (inches ? 0.127 : 0.1) * (high[0] - low[0] > 1.5 ? 10 : 1);
  const barY = low[1] - 2 * fontSize - barLength / 5;
  const size = `${noted(barLength, unit)} wide and ${noted(barLength / 5, unit)} high`;
  const rows = [[title], [`Print at 100 %. The scale bar must measure ${size}.`], ...notes];
  const labels = rows.flatMap((cells, row) =>
    cells.map((text, column): Label => {
      const x = low[0] + (column ? (column + 2) * 6 * fontSize : 0);
      return { layer: 'NOTES', text, at: [x, barY - (row + 1.5) * LINE_SPACING * fontSize] };
    }),
  );
  return {
    ...drawing,
    lines: [...drawing.lines, ...scaleBar([low[0], barY], barLength, 0.03 * barLength)],
    labels: [...drawing.labels, ...labels],
  };
}
