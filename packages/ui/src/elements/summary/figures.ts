import { formatWithin, type Analysis, type Design, type PhysicalOptics } from '@reflector/core';
import { html, nothing, type TemplateResult } from 'lit';
import { hasOtherLosses } from '../../base/variants.js';
import { formatLength, formatLevel, signed } from '../../base/wording.js';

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
  optimal: 'At F_opt, above the vertex',
  best: 'For the most gain, above the vertex',
  'rib-focus': 'At the ribs’ focus, above the vertex',
};

function feedNote({ feedPosition, gores }: Design): string {
  if (typeof feedPosition !== 'string') return 'As given, above the vertex';
  return gores === 'solid' && feedPosition !== 'best'
    ? 'At the focus, above the vertex'
    : FEED_NOTES[feedPosition];
}

/** Gain, loss and feed height, from the latest analysis. */
export function analysisFigures(
  design: Design,
  analysis: Analysis | undefined,
  pinned: PhysicalOptics | undefined,
  outdated: boolean,
): Figure[] {
  const optics = analysis?.physicalOptics;
  const change = (key: 'directivityDbi' | 'lossDb', most: number): string | undefined =>
    optics &&
    pinned &&
    `${withSign(formatWithin(optics[key] - pinned[key], optics.errorDb + pinned.errorDb, most))} dB`;
  const height = optics && formatLength(optics.feedPosition[2]).split(' ');
  const shift = optics && pinned && optics.feedPosition[2] - pinned.feedPosition[2];
  const budget = analysis?.budget;
  const gores = budget?.lines.find(({ effect }) => effect === 'gores');
  const isTotal = hasOtherLosses(design) || design.gores === 'solid';
  return [
    {
      id: 'gain',
      label: 'Gain',
      value: optics && formatLevel(optics.directivityDbi, optics, 2),
      unit: 'dBi',
      note: budget
        ? `${formatWithin(100 * budget.apertureEfficiency, 0, budget.apertureEfficiency < 0.01 ? 2 : 1)} % aperture efficiency`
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
        isTotal && gores && budget
          ? `Gore loss alone: ${formatLevel(gores.lossDb, budget)} dB`
          : 'Against a perfect solid dish',
      change: change('lossDb', 3),
      outdated,
    },
    {
      id: 'feed-height',
      label: 'Feed height',
      value: height?.[0],
      unit: height?.[1],
      note: feedNote(design),
      change: shift === undefined ? undefined : withSign(formatLength(shift, 2).replace('−', '-')),
      outdated,
    },
  ];
}
