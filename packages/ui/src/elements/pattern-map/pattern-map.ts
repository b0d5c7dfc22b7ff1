import { formatQuantity, type Design, type Quantity } from '@reflector/core';
import { writeGrd } from '@reflector/formats';
import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { toDegrees } from '../../base/angles.js';
import { choiceButtons } from '../../base/controls.js';
import type { Inputs } from '../../base/design-element.js';
import { readChoice } from '../../base/design-input.js';
import {
  COMPONENT_NAMES,
  COMPONENTS,
  patternWarnings,
  suitableHalfAngleDeg,
} from '../../base/charting/pattern-view.js';
import { readWithin, Setting } from '../../base/setting.js';
import { ChartElement, type Figure } from '../../chart/chart-element.js';
import { directionMap, MAP_COUNT, MOST_MAP_LOBES } from './direction-map.js';

function readHalfAngleDeg(given: Quantity | undefined, design: Design): number {
  const angle = given ?? suitableHalfAngleDeg(design, MOST_MAP_LOBES);
  return readWithin(angle, 'angle', [0.001, 90], 'half-angle');
}

/**
 * The far field by physical optics as a map over u and v.
 *
 * @tag reflector-pattern-map
 */
export class ReflectorPatternMap extends ChartElement {
  /** The θ at the middle of each edge, up to 90°. By default it takes in the gore lobes. */
  @property({ attribute: 'half-angle' }) halfAngle?: Quantity;
  /** `"co"`, the default, or `"cross"`. */
  @property() component?: 'co' | 'cross';

  protected readonly heading = 'Pattern map';
  protected override readonly explanation = 'charts#pattern-map';

  readonly #span = new Setting(this, 'Up to');
  readonly #map = this.compute('map', ({ design }) => ({
    design,
    options: { kind: 'map' as const, halfAngleDeg: this.#halfAngleDeg(design), count: MAP_COUNT },
  }));

  protected override checkOptions({ design }: Inputs): void {
    readChoice(this.component, COMPONENTS, 'component');
    this.#halfAngleDeg(design);
  }

  protected override renderControls({ design }: Inputs): unknown {
    return html`${choiceButtons('Component', COMPONENT_NAMES, this.component ?? 'co', (name) => (this.component = name))}
    ${this.#span.render(formatQuantity(this.#halfAngleDeg(design), 'angle'), (text) => {
      readHalfAngleDeg(text, design);
      this.halfAngle = text;
    })}`;
  }

  protected override figure(): Figure | undefined {
    const { answer } = this.#map;
    if (!answer) return undefined;
    const map = answer.result;
    const chart = directionMap(map, this.component ?? 'co');
    const stepDeg = toDegrees(map.u[1] - map.u[0]);
    return {
      chart,
      note: chart.description,
      warnings: patternWarnings(map, answer.design, stepDeg),
      downloads: [{ label: '.grd', name: 'reflector-pattern.grd', content: () => writeGrd(map) }],
    };
  }

  #halfAngleDeg(design: Design): number {
    return readHalfAngleDeg(this.halfAngle, design);
  }
}
