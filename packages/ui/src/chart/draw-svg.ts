import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Ink } from '../base/theme.js';
import { DASHES, type Scene, type Shape } from './shapes.js';

/** Gives the CSS color of an ink. */
export type Inks = (ink: Ink) => string;

/** For drawing on the page, where colors follow the theme. */
export const themeInks: Inks = (ink) => `var(--_${ink})`;

/** Only presentation attributes are used: a Content Security Policy may forbid `style`. */
export function drawShape(shape: Shape, inks: Inks): SVGTemplateResult {
  if ('text' in shape) {
    const { text, x, y, ink, anchor = 'start', turned } = shape;
    const place = `translate(${x.toFixed(1)} ${y.toFixed(1)})${turned ? ' rotate(-90)' : ''}`;
    return svg`<text transform=${place} y="4" text-anchor=${anchor} fill=${inks(ink)}>${text}</text>`;
  }
  const { d, stroke, fill, color, width, dash, opacity } = shape;
  return svg`<path d=${d} fill=${color ?? (fill ? inks(fill) : 'none')} stroke=${stroke ? inks(stroke) : nothing} stroke-width=${width ?? nothing} stroke-dasharray=${dash && dash !== 'solid' ? DASHES[dash].join() : nothing} opacity=${opacity ?? nothing}></path>`;
}

export function drawScene({ plot, below, inside, above }: Scene, inks: Inks): SVGTemplateResult {
  const draw = (shapes: Shape[]): SVGTemplateResult[] => shapes.map((s) => drawShape(s, inks));
  const [width, height] = [plot.right - plot.left, plot.bottom - plot.top];
  return svg`<clipPath id="plot"><rect x=${plot.left} y=${plot.top} width=${width} height=${height}></rect></clipPath><g stroke-linecap="round" stroke-linejoin="round" fill-rule="evenodd">${draw(below)}<g clip-path="url(#plot)">${draw(inside)}</g>${draw(above)}</g>`;
}
