import type { PhysicalOptics, QuickModels } from '@reflector/core';
import { html, nothing, type TemplateResult } from 'lit';
import { EXACT, formatLevel } from '../../base/wording.js';

/** A quick model that did not converge reports no error, so it keeps few digits. */
const ROUGH = { errorDb: 0.1, converged: false };

/** The four answers side by side. */
export function renderModels(
  quick: QuickModels | undefined,
  optics: PhysicalOptics | undefined,
  outdated: boolean,
): TemplateResult {
  const level = (model?: { lossDb: number; converged?: boolean }): string | undefined =>
    model &&
    formatLevel(
      model.lossDb,
      model.converged === false ? ROUGH : EXACT,
      model.lossDb < 100 ? 3 : 0,
    );
  const { closedForm, bestFit, refined } = quick ?? {};
  const rows = [
    [
      'po',
      'Physical optics',
      'the one to trust',
      optics,
      optics && formatLevel(optics.lossDb, optics),
    ],
    ['refined', 'Refined', 'quick, and close to it', refined, level(refined)],
    ['best-fit', 'Best fit', 'the paper, with taper', bestFit, level(bestFit)],
    ['closed-form', 'Closed form', 'the paper, no taper', closedForm, level(closedForm)],
  ] as const;
  // A quick model far out of its range fills its bar, and leaves the others readable.
  const longest = Math.min(
    Math.max(0.001, ...rows.map(([, , , model]) => model?.lossDb ?? 0)),
    Math.max(3, 4 * (optics?.lossDb ?? Infinity)),
  );
  return html`<table part="models">
    <caption>
      Loss by four models, in dB
    </caption>
    ${rows.map(([id, name, note, model, text]) => {
      const stale = id === 'po' && outdated;
      const width = `width:${100 * Math.min(1, Math.max(0, model?.lossDb ?? 0) / longest)}%`;
      return html`<tr class=${id}>
        <th scope="row">${name} <span class="note">${note}</span></th>
        <td class="bar" aria-hidden="true"><div .style=${width}></div></td>
        <td class=${stale ? 'outdated' : ''}>
          <span id=${id}>${text ?? '–'}</span>
          ${stale && text ? html`<span class="unseen">(outdated)</span>` : nothing}
        </td>
      </tr>`;
    })}
  </table>`;
}
