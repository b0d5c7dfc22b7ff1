import {
  formatQuantity,
  formatWithin,
  parseQuantity,
  wavelength,
  type Design,
  type Quantity,
} from '@reflector/core';
import { property } from 'lit/decorators.js';
import type { Inputs } from '../../base/design-element.js';
import { readWithin, Setting } from '../../base/setting.js';
import { formatLength, lengthUnit, sentence, withConvergence } from '../../base/wording.js';
import { ChartElement, type Figure } from '../../chart/chart-element.js';
import { lossHistogram } from './histogram.js';

function readRibError(given: Quantity | undefined, { frequency, diameter }: Design): number {
  const usual = Math.min(wavelength(frequency) / 40, diameter / 100);
  if (given === undefined) return Number(usual.toPrecision(1));
  return readWithin(given, 'length', [0, diameter / 20], 'rib-error');
}

/**
 * The spread of loss over many dishes whose rib tips have random errors, and the largest error
 * that the budget allows.
 *
 * @tag reflector-tolerance-chart
 */
export class ReflectorToleranceChart extends ChartElement {
  /** The rms height error of a rib tip, such as `"0.2 mm"`. By default about λ/40. */
  @property({ attribute: 'rib-error' }) ribError?: Quantity;
  /** How many dishes to build; 2000 by default. */
  @property() trials?: Quantity;
  /** The same seed gives the same dishes; 1 by default. */
  @property() seed?: Quantity;

  protected readonly heading = 'Rib tolerance';

  readonly #setting = new Setting(this, 'Tip error, rms');
  readonly #study = this.compute('tolerance', ({ design, maxLossDb }) => ({
    design,
    options: {
      ribError: readRibError(this.ribError ?? undefined, design),
      maxLossDb,
      ...this.#sampling(),
    },
  }));
  readonly #allowed = this.compute('allowableRibError', ({ design, maxLossDb }) => ({
    design,
    options: { maxLossDb, ...this.#sampling() },
  }));

  protected override checkOptions({ design }: Inputs): void {
    readRibError(this.ribError ?? undefined, design);
    this.#sampling();
  }

  protected override get drawingOutdated(): boolean {
    return !this.#study.current;
  }

  protected override renderControls({ design }: Inputs): unknown {
    return this.#setting.render(
      formatLength(readRibError(this.ribError ?? undefined, design)),
      (text) => {
        readRibError(text, design);
        this.ribError = text;
      },
    );
  }

  protected override figure({ maxLossDb }: Inputs): Figure | undefined {
    const study = this.#study.answer?.result;
    if (!study) return undefined;
    const within = this.#study.current && study.withinBudget;
    const share = within
      ? `${Math.round(within.share * study.trials)} of ${study.trials} random dishes meet the budget.`
      : '';
    const wander = `The beam wanders ${formatQuantity(study.pointing.rmsDeg, 'angle', study.trials < 2000 ? 1 : 2)} rms.`;
    return {
      chart: lossHistogram(study, maxLossDb),
      note: `${share} ${this.#allowance()} ${wander}`.trim(),
      warnings: withConvergence(study.converged, study.warnings),
    };
  }

  #sampling(): { trials: number; seed: number } {
    return {
      trials: parseQuantity(this.trials ?? 2000, 'number', 'trials'),
      seed: parseQuantity(this.seed ?? 1, 'number', 'seed'),
    };
  }

  #allowance(): string {
    const { current, refusal } = this.#allowed;
    if (!current) return refusal ? sentence(refusal.reason) : '';
    const { ribError, ribErrorSamplingError, converged, warnings } = current.result;
    // In a unit larger than its error, so that no false digit stands before the point.
    const { unit, perMeter } = lengthUnit(Math.max(ribError, 2000 * ribErrorSamplingError));
    const error = formatWithin(ribError * perMeter, ribErrorSamplingError * perMeter, 3);
    const allowed = `${converged ? '' : '≈'}${error} ${unit} rms`;
    const more = warnings.some(({ code }) => code === 'at-limit') ? ', or even more' : '';
    return `19 in 20 do with tip errors of up to ${allowed}${more}.`;
  }
}
