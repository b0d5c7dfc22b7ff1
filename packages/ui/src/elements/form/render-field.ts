import { minIndex } from 'd3-array';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fieldError, quantityInput, type Draft } from '../../base/controls.js';
import { showValue, type Control, type Slider } from './field.js';

type Value = number | string | undefined;
type Commit = (text: string) => void;

function renderSlider(
  control: Control,
  slider: Slider,
  value: Value,
  commit: Commit,
): TemplateResult {
  const stops = 'stops' in slider ? slider.stops : undefined;
  const { min, max, step } =
    'stops' in slider ? { min: 0, max: slider.stops.length - 1, step: 1 } : slider;
  // A solid dish is the limit of many gores.
  const number = typeof value === 'number' ? value : max;
  const wanted = stops ? minIndex(stops, (stop) => Math.abs(Math.log(stop / number))) : number;
  const position = Math.max(min, Math.min(max, wanted));
  const slide = ({ target }: Event): void => {
    const { valueAsNumber } = target as HTMLInputElement;
    commit(showValue(stops ? stops[valueAsNumber] : valueAsNumber, control.dimension));
  };
  return html`<input
    id="${control.id}-slider"
    type="range"
    min=${min}
    max=${max}
    step=${step}
    aria-label=${control.label}
    aria-valuetext=${showValue(value, control.dimension)}
    .value=${live(String(position))}
    .style=${`--_share:${(position - min) / (max - min)}`}
    @input=${slide}
  />`;
}

function renderChoices(
  { id, choices = {} }: Control,
  value: Value,
  commit: Commit,
): TemplateResult {
  const choose = ({ target }: Event): void => {
    commit((target as HTMLSelectElement).value);
  };
  return html`<select id=${id} aria-describedby="${id}-error ${id}-help" @change=${choose}>
    ${Object.entries(choices).map(
      ([name, label]) =>
        html`<option value=${name} .selected=${live(name === value)}>${label}</option>`,
    )}
  </select>`;
}

export function renderField(
  control: Control,
  value: Value,
  draft: Draft | undefined,
  commit: Commit,
): TemplateResult {
  const { id, label, help, dimension, slider, choices, placeholder, wide } = control;
  const helpId = `${id}-help`;
  return html`<div class=${wide ? 'field wide' : 'field'} part="field">
    <label for=${id}>${label}</label>
    ${
      choices
        ? renderChoices(control, value, commit)
        : quantityInput(id, showValue(value, dimension), draft, commit, { placeholder, helpId })
    }
    ${slider ? renderSlider(control, slider, value, commit) : nothing} ${fieldError(id, draft)}
    <p class="note" id=${helpId}>${help}</p>
  </div>`;
}
