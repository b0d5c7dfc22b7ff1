import { html, nothing, render, svg } from 'lit';
import { drawScene, drawShape, type Inks } from './draw-svg.js';
import { showImage } from './field-image.js';
import { DASHES, FONT_SIZE, rectangle, type Scene, type Shape } from './shapes.js';

/** A chart as it leaves the page, with the colors and the font that it had there. */
export interface Picture {
  scene: Scene;
  title: string;
  /** Lines of small print under the chart. */
  caption: string[];
  description: string;
  inks: Inks;
  font: string;
}

const MARGIN = 16;
const HEAD = 40;
const LINE = 16;
const PNG_SCALE = 3;

/** The sheet around the scene. Its origin is the scene's. */
function sheetOf({ scene, title, caption }: Picture): {
  width: number;
  height: number;
  shapes: Shape[];
} {
  const bottom = scene.height + LINE * caption.length + MARGIN;
  const box = { left: -MARGIN, top: -HEAD, right: scene.width + MARGIN, bottom };
  return {
    width: box.right - box.left,
    height: box.bottom - box.top,
    shapes: [
      { d: rectangle(box), fill: 'background' },
      { text: title, x: 0, y: -HEAD / 2, ink: 'text' },
      ...caption.map((text, i): Shape => {
        return { text, x: 0, y: scene.height + LINE * (i + 0.75), ink: 'muted' };
      }),
    ],
  };
}

export function svgFile(picture: Picture): string {
  const { scene, title, description, inks, font } = picture;
  const { width, height, shapes } = sheetOf(picture);
  const { left, top, right, bottom } = scene.plot;
  // A document without a window loads nothing, so no policy objects to the embedded image.
  const holder = document.implementation.createHTMLDocument().body;
  const content = [
    shapes.map((shape) => drawShape(shape, inks)),
    scene.image
      ? svg`<image x=${left} y=${top} width=${right - left} height=${bottom - top}></image>`
      : nothing,
    drawScene(scene, inks),
  ];
  // prettier-ignore
  render(html`<svg width=${width} height=${height} viewBox="${-MARGIN} ${-HEAD} ${width} ${height}" font-family=${font} font-size=${FONT_SIZE} role="img" aria-label=${title}><desc>${description}</desc>${content}</svg>`, holder);
  if (scene.image) {
    const url = showImage(document.createElement('canvas'), scene.image).toDataURL();
    holder
      .querySelector('image')
      ?.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', url);
  }
  const text = new XMLSerializer().serializeToString(holder.children[0]);
  return `${text.replace(/<!--.*?-->/g, '')}\n`;
}

function paintShape(context: CanvasRenderingContext2D, shape: Shape, inks: Inks): void {
  context.save();
  if ('text' in shape) {
    context.translate(shape.x, shape.y);
    if (shape.turned) context.rotate(-Math.PI / 2);
    context.textAlign = shape.anchor === 'middle' ? 'center' : (shape.anchor ?? 'start');
    context.fillStyle = inks(shape.ink);
    context.fillText(shape.text, 0, 4);
  } else {
    const path = new Path2D(shape.d);
    const fill = shape.color ?? (shape.fill && inks(shape.fill));
    context.globalAlpha = shape.opacity ?? 1;
    if (fill) {
      context.fillStyle = fill;
      context.fill(path, 'evenodd');
    }
    if (shape.stroke) {
      context.strokeStyle = inks(shape.stroke);
      context.lineWidth = shape.width ?? 1;
      context.setLineDash(DASHES[shape.dash ?? 'solid']);
      context.stroke(path);
    }
  }
  context.restore();
}

/** Painted shape by shape: a Content Security Policy may forbid loading the SVG as an image. */
export function pngFile(picture: Picture): Promise<Blob | null> {
  const { scene, inks, font } = picture;
  const { width, height, shapes } = sheetOf(picture);
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [width * PNG_SCALE, height * PNG_SCALE];
  const context = canvas.getContext('2d');
  if (!context) return Promise.resolve(null);
  const paint = (layer: Shape[]): void => {
    for (const shape of layer) paintShape(context, shape, inks);
  };
  context.scale(PNG_SCALE, PNG_SCALE);
  context.translate(MARGIN, HEAD);
  context.font = `${FONT_SIZE}px ${font}`;
  context.lineCap = context.lineJoin = 'round';
  paint(shapes);
  const { left, top, right, bottom } = scene.plot;
  if (scene.image) {
    const image = showImage(document.createElement('canvas'), scene.image);
    context.drawImage(image, left, top, right - left, bottom - top);
  }
  paint(scene.below);
  context.save();
  context.clip(new Path2D(rectangle(scene.plot)));
  paint(scene.inside);
  context.restore();
  paint(scene.above);
  return new Promise((resolve) => {
    canvas.toBlob(resolve);
  });
}
