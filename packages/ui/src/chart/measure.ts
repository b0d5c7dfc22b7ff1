import { FONT_SIZE, type Measure } from './shapes.js';

const REMEMBERED_WIDTHS = 2000;

let context: CanvasRenderingContext2D | null | undefined;

/** Measures chart text in a font family, without laying out the page. */
export function measureIn(font: string): Measure {
  const widths = new Map<string, number>();
  return (text) => {
    const known = widths.get(text);
    if (known !== undefined) return known;
    context ??= document.createElement('canvas').getContext('2d');
    if (!context) return text.length * FONT_SIZE * 0.6;
    context.font = `${FONT_SIZE}px ${font}`;
    const { width } = context.measureText(text);
    if (widths.size > REMEMBERED_WIDTHS) widths.clear();
    widths.set(text, width);
    return width;
  };
}

/** Breaks a text into lines no wider than `width`. */
export function wrapText(text: string, width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
