import { SWEEP_DIMENSIONS, type SweepQuantity } from '@reflector/core';
import { readValues } from '../input/lists.js';
import { flagName, type DesignFlagName, type DesignFlags } from './design-flags.js';

const QUANTITIES: Partial<Record<string, SweepQuantity>> = {
  gores: 'gores',
  diameter: 'diameter',
  fOverD: 'fOverD',
  ribFocalLength: 'ribFocalLength',
  frequency: 'frequency',
  offset: 'offset',
  taper: 'taperDb',
  exponent: 'exponent',
  q: 'q',
  feedHeight: 'feedHeight',
  pillow: 'pillow',
  roughness: 'roughness',
  blockageDiameter: 'blockageDiameter',
  openingsPerInch: 'openingsPerInch',
  wireDiameter: 'wireDiameter',
  meshLoss: 'meshLossDb',
} satisfies Partial<Record<DesignFlagName, SweepQuantity>>;

/** These are never zero, so `0,5` can only hold a decimal comma. */
const POSITIVE = [
  'diameter',
  'fOverD',
  'ribFocalLength',
  'frequency',
  'feedHeight',
  'exponent',
  'wireDiameter',
];
const COUNTED: SweepQuantity[] = ['gores', 'taperDb', 'q', 'openingsPerInch'];

function isSeveral(name: string, text: string): boolean {
  return /[,;:]/.test(text) && !(POSITIVE.includes(name) && /^0,\d+[^,;:.]*$/.test(text));
}

/** Parts the flags that hold lists or ranges, in the order typed, from those of one design. */
export function separateSweptFlags(flags: DesignFlags): {
  over: Partial<Record<SweepQuantity, number[]>>;
  fixed: DesignFlags;
} {
  const over: Partial<Record<SweepQuantity, number[]>> = {};
  const fixed = { ...flags };
  for (const [name, text] of Object.entries(flags) as [DesignFlagName, string][]) {
    const quantity = QUANTITIES[name];
    if (!quantity || !isSeveral(name, text)) continue;
    const dimension = SWEEP_DIMENSIONS[quantity];
    const values = readValues(text, dimension, flagName(name), COUNTED.includes(quantity));
    over[quantity] = values;
    // A feed file's block is chosen by frequency as it is read, so that takes the first.
    fixed[name] = name === 'frequency' ? String(values[0]) : undefined;
  }
  return { over, fixed };
}
