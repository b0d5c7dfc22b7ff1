import { LIMITS, wavelength, type Design, type Model } from '@reflector/core';
import { range } from 'd3-array';
import { property } from 'lit/decorators.js';
import { choiceButtons } from '../../base/controls.js';
import type { Inputs } from '../../base/design-element.js';
import { readChoice, type PartialInput } from '../../base/design-input.js';
import { readGoresRange, sampleGores, suitableGores } from '../../base/gore-range.js';
import { gridWarnings } from '../../base/grid-warnings.js';
import { perfectDish } from '../../base/variants.js';
import { describeDesign } from '../../base/wording.js';
import { ChartElement, type Figure } from '../../chart/chart-element.js';
import type { Question } from '../../work/computation.js';
import { lossContours, TOP_LEVEL_DB } from './loss-contours.js';

const QUANTITIES = ['diameter', 'frequency'] as const;
const MODELS = ['po', 'refined'] as const;
const COLUMNS = 26;

/** From a quarter of the design's value to four times it, as far as the limits allow. */
function valuesAround(design: Design, over: (typeof QUANTITIES)[number]): number[] {
  const across = design.diameter / wavelength(design.frequency);
  const within = (value: number, { min, max }: { min: number; max: number }): boolean =>
    value >= min && value <= max;
  return range(-8, 9)
    .map((step) => (step ? Number((design[over] * 2 ** (step / 4)).toPrecision(3)) : design[over]))
    .filter(
      (value) =>
        within(value, LIMITS[over]) && within((across * value) / design[over], LIMITS.wavelengths),
    );
}

/**
 * Contours of gore loss over the number of gores and the diameter or the frequency, with the
 * budget and the design marked. It needs no `gores`.
 *
 * @tag reflector-trade-map
 */
export class ReflectorTradeMap extends ChartElement {
  /** The upright axis; `"diameter"` by default. */
  @property() against?: 'diameter' | 'frequency';
  /** `"po"`, the default, or the quicker `"refined"`. */
  @property() model?: 'po' | 'refined';
  /** The ends of the gores axis, such as `"10:60"`. By default they suit the design. */
  @property({ attribute: 'gores-range' }) goresRange?: string;

  protected readonly heading = 'Trade map';

  readonly #quick = this.compute('lossGrid', (inputs) => this.#question(inputs, 'refined'));
  readonly #optics = this.compute('lossGrid', (inputs) =>
    this.model === 'refined' ? undefined : this.#question(inputs, 'po'),
  );

  protected override complete(input: PartialInput): PartialInput {
    return { gores: 'solid', ...input };
  }

  protected override checkOptions({ design }: Inputs): void {
    const over = readChoice(this.against, QUANTITIES, 'against');
    readChoice(this.model, MODELS, 'model');
    if (this.goresRange) readGoresRange(this.goresRange);
    if (valuesAround(design, over).length < 2)
      readChoice(
        over,
        QUANTITIES.filter((other) => other !== over),
        'against',
      );
  }

  /** The refined model stands in, under its own name, until physical optics is done. */
  protected override get drawingOutdated(): boolean {
    return !this.#optics.current && !this.#quick.current;
  }

  protected override renderControls(): unknown {
    const quantities = { diameter: 'Diameter', frequency: 'Frequency' };
    return choiceButtons(
      'Against',
      quantities,
      this.against ?? 'diameter',
      (against) => (this.against = against),
    );
  }

  protected override figure({ design, compare, maxLossDb }: Inputs): Figure | undefined {
    const answer = this.#optics.current ?? this.#quick.answer;
    if (!answer) return undefined;
    const by = answer.options.models[0] === 'po' ? 'physical optics' : 'the refined model';
    return {
      chart: lossContours(answer, maxLossDb, { own: design, pinned: compare }),
      subject: describeDesign(design, design.gores !== 'solid'),
      note: `Perfect umbrellas of this F/D and feed, by ${by}. Those to the right of the line meet the budget.`,
      warnings: gridWarnings(answer.result),
    };
  }

  #question({ design, maxLossDb }: Inputs, model: Model): Question<'lossGrid'> {
    const [from, to] = suitableGores(design, maxLossDb);
    const { min, max } = LIMITS.gores;
    const wider = [Math.max(min, from / 2), Math.min(max, Math.round((to * 5) / 3))] as const;
    const gores = sampleGores(this.goresRange ? readGoresRange(this.goresRange) : wider, COLUMNS);
    const over = this.against ?? 'diameter';
    const values = valuesAround(design, over);
    const options = {
      gores,
      over,
      values,
      models: [model],
      stopPastDb: Math.max(TOP_LEVEL_DB, maxLossDb) + 5,
    };
    return { design: perfectDish(design), options };
  }
}
