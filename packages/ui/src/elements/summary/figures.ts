import { formatWithin, type Budget, type Design, type PhysicalOptics } from '@reflector/core';
import { html, nothing, type TemplateResult } from 'lit';
import { hasOtherLosses } from '../../base/variants.js';
import { formatHeight, formatLength, formatLevel, signed } from '../../base/wording.js';

/** One of the large numbers. */
export interface Figure {
  id: string;
  label: string;
  /** Absent until it is known. */
  value?: string;
  unit?: string;
  note: unknown;
  /** Its difference from the pinned design's. */
  change?: string;
  outdated: boolean;
}

export function renderFigure({
  id,
  label,
  value,
  unit,
  note,
  change,
  outdated,
}: Figure): TemplateResult {
  return html`<div class="figure" part="figure">
    <dt>${label}</dt>
    <dd class=${outdated ? 'value outdated' : 'value'}>
      <span id=${id}>${value ?? '–'}</span> <small>${value && unit}</small>
      ${outdated && value ? html`<span class="unseen">(outdated)</span>` : nothing}
    </dd>
    <dd class="note">${note}</dd>
    ${change ? html`<dd class=${outdated ? 'change outdated' : 'change'}>${change} against pinned</dd>` : nothing}
  </div>`;
}

const withSign = (text: string): string => (text.startsWith('-') ? signed(text) : `+${text}`);

const FEED_NOTES = {
  optimal: 'F_opt, from the vertex',
  best: 'Best, from the vertex',
  'rib-focus': 'Focus, from the vertex',
};

function feedNote({ feedPosition, gores }: Design): string {
  if (typeof feedPosition !== 'string') return 'Above the vertex';
  return gores === 'solid' && feedPosition !== 'best'
    ? 'Focus, from the vertex'
    : FEED_NOTES[feedPosition];
}

/** Gain, loss and feed height. The budget takes longer, and adds to their notes once it is known. */
export function opticsFigures(
  design: Design,
  { optics, pinned, budget }: { optics?: PhysicalOptics; pinned?: PhysicalOptics; budget?: Budget },
  stale: { optics: boolean; budget: boolean },
): Figure[] {
  const outdated = stale.optics;
  const fromBudget = (text: string): TemplateResult =>
    html`<span class=${stale.budget ? 'outdated' : ''}>${text}</span>`;
  const change = (key: 'directivityDbi' | 'lossDb', most: number): string | undefined =>
    optics &&
    pinned &&
    `${withSign(formatWithin(optics[key] - pinned[key], optics.errorDb + pinned.errorDb, most))} dB`;
  const height = optics && formatHeight(optics.feedPosition[2], design).split(' ');
  const shift = optics && pinned && optics.feedPosition[2] - pinned.feedPosition[2];

  const gores = budget?.lines.find(({ effect }) => effect === 'gores');
  const isTotal = hasOtherLosses(design) || design.gores === 'solid';
  return [
    {
      id: 'gain',
      label: 'Gain',
      value: optics && formatLevel(optics.directivityDbi, optics, 2),
      unit: 'dBi',
      note: budget
        ? fromBudget(
            `${formatWithin(100 * budget.apertureEfficiency, 0, budget.apertureEfficiency < 0.01 ? 2 : 1)} % efficiency`,
          )
        : 'Along the axis',
      change: change('directivityDbi', 2),
      outdated,
    },
    {
      id: 'loss',
      label: isTotal ? 'Total loss' : 'Gore loss',
      value: optics && formatLevel(optics.lossDb, optics),
      unit: 'dB',
      note:
        isTotal && design.gores !== 'solid' && gores && budget
          ? fromBudget(`Gore loss ${formatLevel(gores.lossDb, budget)} dB`)
          : 'Against a perfect dish',
      change: change('lossDb', 3),
      outdated,
    },
    {
      id: 'feed-height',
      label: 'Feed height',
      value: height?.[0],
      unit: height?.[1],
      note: feedNote(design),
      change:
        shift === undefined
          ? undefined
          : withSign(formatLength(Number(shift.toFixed(6)), 3).replace('−', '-')),
      outdated,
    },
  ];
}
