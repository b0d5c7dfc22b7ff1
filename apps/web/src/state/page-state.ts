import type { Design } from '@reflector/core';
import { PRESETS } from './presets.js';

/** The groups of charts under the answer. */
export const GROUPS = ['ribs', 'gain', 'pattern', 'surface', 'build'] as const;
export const VIEWS = [...GROUPS, 'figure-3', 'elements'] as const;

export type Group = (typeof GROUPS)[number];
export type View = (typeof VIEWS)[number];

/** All that an address holds. */
export interface PageState {
  design: Design;
  maxLossDb: number;
  pinned: Design | undefined;
  view: View;
}

export const FIRST_STATE: PageState = {
  design: PRESETS[0].design,
  maxLossDb: 0.5,
  pinned: undefined,
  view: 'ribs',
};
