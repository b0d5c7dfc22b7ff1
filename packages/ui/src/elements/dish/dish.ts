import { optimalFeedHeight, type Design } from '@reflector/core';
import { rgb } from 'd3-color';
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Inputs } from '../../base/design-element.js';
import { withAnyFrequency, type PartialInput } from '../../base/design-input.js';
import { PanelElement } from '../../base/panel-element.js';
import { StageSize } from '../../base/stage-size.js';
import { resolveInks } from '../../base/theme.js';
import { formatHeight, formatLength } from '../../base/wording.js';
import { dishModel } from './dish-model.js';
import { project } from './flat-painter.js';
import { Orbit } from './orbit.js';
import type { DishColors, DishModel, Vector } from './painter.js';
import { Viewport } from './viewport.js';

const dishStyles = css`
  .stage {
    --_height: 260px;
    overflow: hidden;
    cursor: grab;
    touch-action: pan-y pinch-zoom;
  }
  .stage:active {
    cursor: grabbing;
  }
  canvas {
    width: 100%;
    height: 100%;
  }
  .feed {
    position: absolute;
    margin: -20px 0 0 18px;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--_background);
    color: var(--_series-2);
    font-size: 12px;
    white-space: nowrap;
  }
  /* A canvas does not follow the theme. This tells when it changes. */
  .theme-watch {
    position: absolute;
    color: var(--_accent);
    background-color: var(--_background);
    border-color: var(--_series-2);
    transition: 1ms;
    transition-property: color, background-color, border-color;
  }
`;

/**
 * The ribs, gores and feed in three dimensions, to orbit by pointer or keyboard. It loads three.js
 * when it is first shown, and draws on a plain canvas without WebGL. It needs no `frequency`.
 *
 * @tag reflector-dish
 * @csspart heading - The title.
 * @csspart stage - The drawing.
 * @csspart note - The explanation under the drawing.
 * @cssprop --reflector-height - The least height of the drawing.
 */
export class ReflectorDish extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, dishStyles];

  readonly #redraw = (): void => {
    this.requestUpdate();
  };
  readonly #size = new StageSize(this);
  readonly #orbit = new Orbit(this.#redraw);
  readonly #best = this.compute('optics', ({ design }) =>
    design.feedPosition === 'best' ? { design, options: null } : undefined,
  );
  #viewport: Viewport | undefined;
  #built: { design: Design; height: number; model: DishModel } | undefined;
  #colors: DishColors | undefined;
  #frame = 0;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.#frame);
    this.#viewport?.close();
    this.#viewport = this.#built = this.#colors = undefined;
  }

  protected override complete(input: PartialInput): PartialInput {
    return withAnyFrequency(input);
  }

  protected override renderPanel({ design }: Inputs): TemplateResult {
    const { width, height } = this.#size;
    if (this.isConnected && width > 0) this.#viewport ??= new Viewport(this.#redraw);
    const feed = this.#feedPosition(design);
    if (this.#built?.design !== design || this.#built.height !== feed[2]) {
      this.#built = { design, height: feed[2], model: dishModel(design, feed) };
    }
    const { model } = this.#built;
    const [x, y] = project(model.feed, this.#orbit.view(width, height, model));
    const feedText =
      design.feedPosition === 'best' && !this.#best.current
        ? 'Feed'
        : `Feed at ${formatHeight(feed[2], design)}`;
    const ribs = design.gores === 'solid' ? 'solid' : `${design.gores} ribs`;
    const title = `${formatLength(design.diameter)}, ${ribs}`;
    const { drag, press, wheel, reset } = this.#orbit;
    const recolor = (): void => {
      this.#colors = undefined;
      this.requestUpdate();
    };
    return html`<div class="top">
        <span class="heading" part="heading">${title}</span>
        <button type="button" @click=${reset}>Reset view</button>
      </div>
      <div
        class="stage"
        part="stage"
        tabindex="0"
        role="group"
        aria-label="The dish in three dimensions. The arrow keys turn it, and plus and minus zoom."
        @pointerdown=${drag}
        @pointermove=${drag}
        @keydown=${press}
        @wheel=${wheel}
      >
        <div
          class="drawing"
          role="img"
          aria-label="A dish of ${title}. ${feedText}."
          data-painter=${this.#viewport?.kind ?? ''}
        >
          ${this.#viewport?.canvas}
          <span class="feed" .style=${`left:${x}px;top:${Math.max(20, y)}px`} ?hidden=${width === 0}
            >${feedText}</span
          >
        </div>
      </div>
      ${this.renderProgress()}
      <p class="note" part="note">Drag to turn. The horn only marks the feed’s place.</p>
      <i class="theme-watch" @transitionend=${recolor}></i>`;
  }

  protected override updated(): void {
    super.updated();
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const { width, height } = this.#size;
      if (!this.#built || !this.#viewport || width === 0) return;
      const { model } = this.#built;
      this.#colors ??= this.#readColors();
      this.#viewport.painter.paint(model, this.#orbit.view(width, height, model), this.#colors);
    });
  }

  #feedPosition(design: Design): Vector {
    const { feedPosition, ribFocalLength, gores } = design;
    if (typeof feedPosition !== 'string') return feedPosition;
    const found = this.#best.current?.result.feedPosition;
    const atFocus = feedPosition === 'rib-focus' || gores === 'solid';
    return found ?? [0, 0, atFocus ? ribFocalLength : optimalFeedHeight({ ribFocalLength, gores })];
  }

  #readColors(): DishColors {
    const inks = resolveInks(this.renderRoot);
    const [accent, background] = [rgb(inks('accent')), rgb(inks('background'))];
    const share = background.g > 128 ? 0.27 : 0.5;
    const [r, g, b] = (['r', 'g', 'b'] as const).map(
      (part) => background[part] + share * (accent[part] - background[part]),
    );
    return {
      mesh: rgb(r, g, b).formatHex(),
      rib: accent.formatHex(),
      feed: rgb(inks('series-2')).formatHex(),
    };
  }
}
