import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { channelsOf } from './channels.js';
import type { ColorScale, Field, Pair } from './chart.js';
import { ticksOf } from './layout/axes.js';
import type { Pixels } from './shapes.js';

const LEVELS = 256;

const images = new WeakMap<object, Pixels>();

/** A continuous color scale over a range of values. */
export function continuousColors(
  label: string,
  domain: Pair,
  color: ColorScale['color'],
): ColorScale {
  const toShare = scaleLinear(domain, [0, 1]);
  const ticks = ticksOf({ label, domain }, 5).map((tick) => {
    return { share: toShare(tick.value), label: tick.label };
  });
  return { label, color, bands: 64, ticks };
}

/** A field as pixels. They are kept with its values, which a chart always colors in one way. */
export function imageOf({ values, domain: [low, high] }: Field, { color }: ColorScale): Pixels {
  const known = images.get(values);
  if (known) return known;
  const palette = Uint8ClampedArray.from(
    range(LEVELS).flatMap((level) => [...channelsOf(color(level / (LEVELS - 1))), 255]),
  );
  const count = Math.round(Math.sqrt(values.length));
  const image = { size: count, data: new Uint8ClampedArray(4 * count * count) };
  const [colors, pixels] = [palette, image.data].map(({ buffer }) => new Uint32Array(buffer));
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++) {
      const share = (values[row * count + column] - low) / (high - low);
      if (Number.isNaN(share)) continue;
      const level = Math.round(Math.max(0, Math.min(1, share)) * (LEVELS - 1));
      pixels[(count - 1 - row) * count + column] = colors[level];
    }
  }
  images.set(values, image);
  return image;
}

/** Puts an image on a canvas of its own size. */
export function showImage(canvas: HTMLCanvasElement, { size, data }: Pixels): HTMLCanvasElement {
  canvas.width = canvas.height = size;
  canvas.getContext('2d')?.putImageData(new ImageData(data, size), 0, 0);
  return canvas;
}
