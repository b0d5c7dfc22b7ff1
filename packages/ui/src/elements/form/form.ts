import type { Design, TableFeed } from '@reflector/core';
import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Edit } from '../../base/context.js';
import type { Draft } from '../../base/controls.js';
import type { Inputs } from '../../base/design-element.js';
import { attempt, checkDesign, readMaxLossDb } from '../../base/design-input.js';
import { PanelElement } from '../../base/panel-element.js';
import { BUDGET_CONTROL, MAIN_FIELDS, meshFields, surfaceFields } from './dish-fields.js';
import { mainFeedFields, rareFeedFields } from './feed-fields.js';
import type { Control, Field } from './field.js';
import { renderField } from './render-field.js';
import { formStyles } from './styles.js';

/** How to mend a conflict with a setting that may be folded away, by the start of its path. */
const CONFLICTS: Record<string, string> = {
  'surface.ribTipErrors': 'rib tip errors',
  'surface.pillow': 'pillowing',
  'surface.roughness': 'roughness',
  feedPosition: 'feed position',
  blockageDiameter: 'blockage',
  offset: 'offset',
};

/**
 * Edits a design with sliders and with fields that take units. A bad value shows its message at
 * its field, and leaves the design as it was.
 *
 * @tag reflector-form
 * @fires {ReflectorChangeEvent} reflector-change - The user changed the design or the loss budget.
 * @csspart field - A quantity with its label, slider and explanation.
 * @csspart group - A set of rarer settings, which folds away.
 */
export class ReflectorForm extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, formStyles];

  /** Refused text, and the value that its field had then. It goes when that value changes. */
  readonly #drafts = new Map<string, Draft & { over: unknown }>();
  #table: TableFeed | undefined;

  protected override renderPanel({ design, maxLossDb }: Inputs): TemplateResult {
    if (design.feed.kind === 'table') this.#table = design.feed;
    const { feedPosition, surface, blockageDiameter, offset, mesh, feed } = design;
    const feedIsSet = feed.kind !== 'pedestal' || feedPosition !== 'optimal';
    const budget = (text: string): Edit => ({ maxLossDb: readMaxLossDb(text) });
    return html`<div class="fields">
        ${this.#renderFields([...MAIN_FIELDS, ...mainFeedFields(design)], design)}
        ${this.#renderControl(BUDGET_CONTROL, maxLossDb, budget)}
      </div>
      <div>
        ${this.#renderGroup('Feed', feedIsSet, rareFeedFields(design, this.#table), design)}
        ${this.#renderGroup('Surface', Boolean(surface ?? blockageDiameter ?? offset), surfaceFields(design), design)}
        ${this.#renderGroup('Mesh', mesh !== undefined, meshFields(design), design)}
      </div>`;
  }

  #renderGroup(title: string, inUse: boolean, fields: Field[], design: Design): TemplateResult {
    return html`<details part="group">
      <summary>${title} <span class="in-use" ?hidden=${!inUse}>changed</span></summary>
      <div class="fields">${this.#renderFields(fields, design)}</div>
    </details>`;
  }

  #renderFields(fields: Field[], design: Design): unknown {
    const renderOne = (field: Field): TemplateResult =>
      this.#renderControl(field, field.read(design), (text) => ({
        // Two edits may come before one render, so the design is read again.
        design: checkDesign(field.write(this.design ?? design, text || undefined)),
      }));
    return repeat(fields, ({ id }) => id, renderOne);
  }

  #renderControl(
    control: Control,
    value: number | string | undefined,
    read: (text: string) => Edit,
  ): TemplateResult {
    const { id, label } = control;
    if (this.#drafts.get(id)?.over !== value) this.#drafts.delete(id);
    return renderField(control, value, this.#drafts.get(id), (text) => {
      const edit = attempt(() => read(text));
      this.requestUpdate();
      if (!(edit instanceof Error)) {
        this.#drafts.delete(id);
        this.edit(edit);
        return;
      }
      const other = Object.entries(CONFLICTS).find(([path]) => edit.path.startsWith(path))?.[1];
      const isOwn = !other || other === label.toLowerCase() || id.startsWith('feed-');
      const reason = isOwn ? edit.reason : `Change or clear the ${other} first: ${edit.reason}`;
      this.#drafts.set(id, { text, reason, over: value });
    });
  }
}
