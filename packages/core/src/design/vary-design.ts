import { ReflectorError } from '../error.js';
import type { DesignInput, FeedInput, Quantity } from './design.js';
import { mergeDesign } from './parse-design.js';
import { parseQuantity, quote, tidy, type Dimension } from './quantity.js';
import { isRecord } from './validation.js';

/** The quantities of a design that can be varied by name, and what each measures. */
export const SWEEP_DIMENSIONS = {
  gores: 'number',
  diameter: 'length',
  fOverD: 'number',
  ribFocalLength: 'length',
  frequency: 'frequency',
  taperDb: 'decibels',
  exponent: 'number',
  q: 'number',
  feedHeight: 'length',
  offset: 'length',
  pillow: 'length',
  roughness: 'length',
  blockageDiameter: 'length',
  openingsPerInch: 'number',
  wireDiameter: 'length',
  meshLossDb: 'decibels',
} as const satisfies Record<string, Dimension>;

export type SweepQuantity = keyof typeof SWEEP_DIMENSIONS;

type Partly = Partial<DesignInput>;

function varyFeed(feed: FeedInput, name: 'taperDb' | 'exponent' | 'q', value: Quantity): FeedInput {
  if (name === 'q' && feed.kind === 'cosine') return { ...feed, q: value };
  if (name === 'exponent' && feed.kind === 'pedestal') return { ...feed, exponent: value };
  if (name === 'taperDb' && feed.kind === 'pedestal') return { ...feed, edgeDb: value };
  if (name === 'taperDb' && feed.kind === 'gaussian') return { ...feed, taperDb: value };
  const owners = { taperDb: 'pedestal or gaussian', exponent: 'pedestal', q: 'cosine' };
  const reason = `only a ${owners[name]} feed has this, but the feed's kind is ${quote(feed.kind)}`;
  throw new ReflectorError('invalid-input', reason, { path: name });
}

/** The same shape at another size: F, the offset and a given feed position scale with D. */
function scaledTo(design: Partly, diameter: Quantity): Partly {
  if (design.diameter === undefined) return { diameter };
  const length = (value: Quantity, path: string): number => parseQuantity(value, 'length', path);
  const ratio = length(diameter, 'diameter') / length(design.diameter, 'diameter');
  if (!(ratio > 0 && ratio < Infinity)) return { diameter };
  const scale = (value: Quantity | undefined, path: string): number | undefined =>
    value === undefined ? undefined : tidy(ratio * length(value, path));
  const { feedPosition } = design;
  const position = Array.isArray(feedPosition)
    ? feedPosition.map((part: Quantity) => scale(part, 'feedPosition'))
    : feedPosition;
  return {
    diameter,
    ribFocalLength: scale(design.ribFocalLength, 'ribFocalLength'),
    offset: scale(design.offset, 'offset'),
    feedPosition: position as DesignInput['feedPosition'],
  };
}

/** Each new rib takes the error of the nearest old one. */
function withGores({ surface }: Partly, gores: Quantity): Partly {
  const errors = surface?.ribTipErrors;
  if (gores === 'solid') {
    return { gores, surface: surface && { ribTipErrors: undefined, pillow: undefined } };
  }
  const count = Number(gores);
  if (!errors?.length || !Number.isInteger(count) || count < 3 || count > 1000) return { gores };
  const ribTipErrors = Array.from(
    { length: count },
    (_, rib) => errors[Math.round((rib * errors.length) / count) % errors.length],
  );
  return { gores, surface: { ribTipErrors } };
}

function changeFor(design: Partly, name: SweepQuantity, value: Quantity): Partly {
  const { feed, feedPosition, mesh } = design;
  switch (name) {
    case 'gores':
      return withGores(design, value);
    case 'diameter':
      return scaledTo(design, value);
    case 'taperDb':
    case 'exponent':
    case 'q':
      return { feed: varyFeed(feed ?? DEFAULT_FEEDS[name], name, value) };
    case 'feedHeight': {
      const [x, y] = typeof feedPosition === 'object' ? feedPosition : [0, 0];
      return { feedPosition: [x, y, value] };
    }
    case 'pillow':
    case 'roughness':
      return { surface: { [name]: value } };
    case 'openingsPerInch':
    case 'wireDiameter': {
      const grid = isRecord(mesh) && !('lossDb' in mesh) ? mesh : {};
      return { mesh: { ...grid, [name]: value } as DesignInput['mesh'] };
    }
    case 'meshLossDb':
      return { mesh: { lossDb: value } };
    default:
      return { [name]: value };
  }
}

const DEFAULT_FEEDS = {
  taperDb: { kind: 'pedestal' },
  exponent: { kind: 'pedestal' },
  q: { kind: 'cosine', q: 1 },
} as const;

/**
 * A design with some quantities set, not yet checked. A new diameter keeps F/D, `taperDb` is a
 * pedestal's or a Gaussian's, and with new gores each rib takes the error of the nearest old one.
 */
export function varyDesign(
  design: Partial<DesignInput>,
  values: Partial<Record<SweepQuantity, Quantity>>,
): DesignInput {
  const names = Object.keys(SWEEP_DIMENSIONS) as SweepQuantity[];
  const stray = Object.keys(values).find((name) => !Object.hasOwn(SWEEP_DIMENSIONS, name));
  if (stray !== undefined) {
    const reason = `unknown quantity. The quantities are ${names.join(', ')}`;
    throw new ReflectorError('invalid-input', reason, { path: stray.slice(0, 60) });
  }
  // In this order, so that lengths given beside a diameter are not scaled by it.
  return names.reduce((varied, name) => {
    const value = values[name];
    return value === undefined ? varied : mergeDesign(varied, changeFor(varied, name, value));
  }, design) as DesignInput;
}
