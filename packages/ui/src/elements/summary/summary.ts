import {
  mergeDesign,
  quickModels,
  type Analysis,
  type Design,
  type QuickModels,
} from '@reflector/core';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Inputs } from '../../base/design-element.js';
import { attempt, checkDesign } from '../../base/design-input.js';
import { emit } from '../../base/events.js';
import { PanelElement } from '../../base/panel-element.js';
import { withFreeGores } from '../../base/variants.js';
import { describeDesign, formatHeight, formatLevel, sentence } from '../../base/wording.js';
import type { Answer } from '../../work/computation.js';
import { opticsFigures, renderFigure, type Figure } from './figures.js';
import { renderModels } from './model-table.js';
import { summaryStyles } from './styles.js';

/** A better feed height is worth a word from this gain on, in dB. */
const WORTH_MOVING_DB = 0.05;

/**
 * The answer: gain, gore loss, feed height, the fewest gores for the budget, the four models side
 * by side, and the warnings.
 *
 * @tag reflector-summary
 * @fires {ReflectorAnalysisEvent} reflector-analysis - The analysis of the current design is ready.
 * @fires {ReflectorChangeEvent} reflector-change - The user took the fewest gores.
 * @csspart verdict - The sentence that says whether the design meets the budget.
 * @csspart figure - One of the large numbers, with its label and explanation.
 * @csspart models - The table of the four models.
 */
export class ReflectorSummary extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, summaryStyles];

  readonly #optics = this.compute('optics', ({ design }) => ({ design, options: null }));
  readonly #analysis = this.compute('analysis', ({ design }) => ({ design, options: null }));
  readonly #fewest = this.compute('fewestGores', ({ design, maxLossDb }) => ({
    design: withFreeGores(design),
    options: maxLossDb,
  }));
  readonly #pinned = this.compute(
    'optics',
    ({ compare }) => compare && { design: compare, options: null },
  );
  #announced: Analysis | undefined;

  #quick: { design: Design; models: QuickModels | undefined } | undefined;

  protected override renderPanel(inputs: Inputs): TemplateResult {
    const { design, compare } = inputs;
    const { answer, current } = this.#optics;
    const models = this.#quickModels(design);
    const optics = answer?.result;
    const pinned = this.#pinned.current?.result;
    const budget = this.#recentAnalysis?.result.budget;
    const outdated = { optics: !current, budget: !this.#analysis.current };
    const figures = [
      this.#fewestFigure(inputs),
      ...opticsFigures(answer?.design ?? design, { optics, pinned, budget }, outdated),
    ];
    const warnings = this.#analysis.current?.result.warnings ?? [
      ...(models?.warnings ?? []),
      ...(optics?.warnings ?? []),
    ];
    return html`${this.#renderVerdict(inputs)} ${this.renderRefusal()}
      <dl>${figures.map(renderFigure)}</dl>
      ${renderModels(models, optics, !current)} ${this.#renderAdvice()}
      ${this.renderWarnings(warnings)}
      ${compare ? html`<p class="note">Pinned: ${describeDesign(compare)}</p>` : nothing}
      ${this.renderProgress()}`;
  }

  protected override updated(): void {
    super.updated();
    const { current } = this.#analysis;
    if (current && current.result !== this.#announced) {
      emit(this, 'reflector-analysis', { design: current.design, analysis: current.result });
    }
    this.#announced = current?.result;
  }

  #quickModels(design: Design): QuickModels | undefined {
    if (this.#quick?.design !== design) {
      const models = attempt(() => quickModels(design));
      this.#quick = { design, models: models instanceof Error ? undefined : models };
    }
    return this.#quick.models;
  }

  /** An outdated analysis stays for a moment, so that its lines do not blink during a drag. */
  get #recentAnalysis(): Answer<'analysis'> | undefined {
    const { answer, current, state, progress } = this.#analysis;
    return state === 'running' && progress === undefined ? answer : current;
  }

  #renderVerdict({ maxLossDb }: Inputs): TemplateResult {
    const { answer, current, state } = this.#optics;
    const within = answer && answer.result.lossDb <= maxLossDb;
    const gores = answer?.design.gores ?? 'solid';
    const subject =
      gores === 'solid'
        ? `This dish ${within ? 'meets' : 'misses'}`
        : `${gores} gores ${within ? 'meet' : 'miss'}`;
    const waiting = state === 'running' ? 'Computing…' : 'No result';
    const mood = answer ? (within ? 'within' : 'over') : '';
    return html`<div class="top">
      <p class="heading verdict ${mood} ${current ? '' : 'outdated'}" part="verdict" role="status">
        ${answer ? `${subject} the ${maxLossDb} dB budget` : waiting}
      </p>
      <span class="note updating" ?hidden=${!answer || Boolean(current)}>Outdated</span>
    </div>`;
  }

  #fewestFigure({ design, maxLossDb }: Inputs): Figure {
    const { answer, current, refusal } = this.#fewest;
    const figure = { id: 'fewest-gores', label: 'Fewest gores', outdated: !current && !refusal };
    if (refusal) return { ...figure, note: sentence(refusal.reason) };
    if (!answer) return { ...figure, note: `For ${maxLossDb} dB` };
    const { gores, converged } = answer.result;
    const proviso = [
      design.surface?.ribTipErrors && 'true ribs',
      typeof design.feedPosition !== 'string' && 'the feed at F_opt',
    ].filter(Boolean);
    const changed = attempt((): Design => checkDesign(mergeDesign(design, { gores })));
    const take = (): void => {
      if (!(changed instanceof Error)) this.edit({ design: changed });
    };
    const button = html`<button
      type="button"
      aria-label="Use ${gores} gores"
      aria-disabled=${!current || gores === design.gores}
      @click=${current ? take : nothing}
    >
      Use
    </button>`;
    return {
      ...figure,
      value: `${converged ? '' : '≈'}${gores}`,
      note: proviso.length
        ? `For ${answer.options} dB, with ${proviso.join(' and ')}`
        : html`To lose at most ${answer.options} dB ${changed instanceof Error ? nothing : button}`,
    };
  }

  #renderAdvice(): unknown {
    const { current } = this.#analysis;
    const answer = this.#recentAnalysis;
    if (!answer) return nothing;
    const { bestFeed, physicalOptics } = answer.result;
    if (!bestFeed || physicalOptics.lossDb - bestFeed.lossDb < WORTH_MOVING_DB) return nothing;
    return html`<p class=${current ? 'advice' : 'advice outdated'}>
      With the feed at ${formatHeight(bestFeed.z, answer.design)} the loss would be
      ${formatLevel(bestFeed.lossDb, bestFeed)} dB.
    </p>`;
  }
}
