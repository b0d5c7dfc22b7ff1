import type { Group } from '../state/page-state.js';

type Tag = keyof HTMLElementTagNameMap;

/** Each group's name, and the elements in it. */
export const GROUP_CONTENTS: Record<Group, { name: string; tags: Tag[] }> = {
  ribs: { name: 'Ribs', tags: ['reflector-loss-chart', 'reflector-trade-map'] },
  gain: { name: 'Feed and gain', tags: ['reflector-feed-chart', 'reflector-budget-chart'] },
  pattern: { name: 'Pattern', tags: ['reflector-pattern-chart', 'reflector-pattern-map'] },
  surface: { name: 'Surface', tags: ['reflector-surface-map', 'reflector-tolerance-chart'] },
  build: { name: 'Build', tags: ['reflector-template'] },
};
