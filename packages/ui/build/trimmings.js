// What the script for a tag can do without.
import { interpolatePuOr, interpolateViridis } from 'd3-scale-chromatic';
import { pathOf, virtualModule } from './bundle.js';

const squeezeCss = (template) =>
  template
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([;{]) /g, '$1')
    .replace(/([:,]) /g, '$1')
    .replace(/;} ?/g, '}');

/** A minifier leaves template literals alone, and those hold all the styles and markup. */
const templates = {
  name: 'templates',
  enforce: 'pre',
  transform: (code, id) =>
    id.startsWith(pathOf('src'))
      ? code.replace(/\bcss`[^`]*`/g, squeezeCss).replace(/\n +/g, '\n')
      : undefined,
};

/** Our scales map numbers to numbers, so D3 need not be ready to blend colors, dates and text. */
const numbersOnly = virtualModule(
  'numbers-only',
  `export const interpolateNumber = (a, b) => (t) => a * (1 - t) + b * t;
  export { interpolateNumber as interpolate, interpolateNumber as interpolateRound };
  export const piecewise = undefined;`,
  (id, importer) => id === 'd3-interpolate' && /[\\/]d3-scale[\\/]/.test(importer),
);

/** Without their WebAssembly, the Fourier sums take the plain path that strict pages take anyway. */
const plainSums = virtualModule(
  'plain-sums',
  `export const sumInLayersBySimd = () => undefined;
  export { sumInLayersBySimd as interpolateGridBySimd };`,
  (id, importer) => id.startsWith('../simd/') && /[\\/]fourier[\\/]/.test(importer),
);

/** Straight lines between so many of a ramp's colors stay within about 1 % of it. */
const KNOTS = 33;

function rampThrough(knots) {
  return (share) => {
    const place = Math.max(0, Math.min(1, share)) * (knots.length - 1);
    const below = Math.min(Math.floor(place), knots.length - 2);
    const level = (low, i) => Math.round(low + (place - below) * (knots[below + 1][i] - low));
    return `rgb(${knots[below].map(level).join(', ')})`;
  };
}

const channelsOf = (color) =>
  color.startsWith('#')
    ? color.match(/\w\w/g).map((hex) => parseInt(hex, 16))
    : color.match(/\d+/g).map(Number);
const knotsOf = (ramp) =>
  JSON.stringify(Array.from({ length: KNOTS }, (_, i) => channelsOf(ramp(i / (KNOTS - 1)))));

/** The two color ramps as tables, without the color spaces that D3 brings along. */
const rampTables = virtualModule(
  'd3-scale-chromatic',
  `${rampThrough}
    export const interpolateViridis = rampThrough(${knotsOf(interpolateViridis)});
    export const interpolatePuOr = rampThrough(${knotsOf(interpolatePuOr)});`,
);

export const trimmings = [templates, numbersOnly, plainSums, rampTables];
