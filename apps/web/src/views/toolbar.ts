import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { openFiles } from '../files/open.js';
import { save } from '../files/save.js';
import { presetName, PRESETS } from '../state/presets.js';
import type { Store } from '../state/store.js';
import { copy } from './copy.js';
import { embedCode } from './embed-code.js';

const EMBED_HINT =
  'To use it on another site, put reflector.js and reflector-3d.js beside that page, or serve them with CORS headers.';

function presetList(store: Store): TemplateResult {
  const current = presetName(store.state.design);
  const choose = ({ target }: Event): void => {
    const preset = PRESETS.find(({ name }) => name === (target as HTMLSelectElement).value);
    if (preset) store.set({ design: preset.design });
  };
  return html`<select aria-label="Preset" @change=${choose}>
    <option disabled ?hidden=${current !== undefined} .selected=${live(!current)}>
      Your design
    </option>
    ${PRESETS.map(({ name }) => html`<option .selected=${live(name === current)}>${name}</option>`)}
  </select>`;
}

export function toolbar(store: Store): TemplateResult {
  const { pinned } = store.state;
  const togglePin = (): void => {
    store.set({ pinned: pinned ? undefined : store.state.design });
  };
  const pick = (): void => document.querySelector<HTMLInputElement>('input[type=file]')?.click();
  const open = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    openFiles(store, [...(input.files ?? [])]);
    input.value = '';
  };
  const copyLink = async (): Promise<void> => {
    const link = await store.link();
    if (link) await copy(store, 'link', link);
    else
      store.tell({
        tone: 'error',
        text: 'This feed table is too large for a link. Save the design instead.',
      });
  };
  const copyEmbed = (): Promise<void> =>
    copy(store, 'embed code', embedCode(store.state), [EMBED_HINT]);
  return html`<div class="toolbar">
    ${presetList(store)}
    <button
      type="button"
      class=${pinned ? 'pinned' : ''}
      title="Keep this design to compare others against"
      @click=${togglePin}
    >
      ${pinned ? 'Unpin' : 'Pin to compare'}
    </button>
    <button
      type="button"
      title="A design, a feed pattern or a survey. You can also drop it on the page."
      @click=${pick}
    >
      Open file
    </button>
    <input type="file" multiple hidden @change=${open} />
    <button
      type="button"
      title="The design file that the command line reads"
      @click=${() => save(store, 'design.json')}
    >
      Save
    </button>
    <button type="button" @click=${copyLink}>Copy link</button>
    <button type="button" @click=${copyEmbed}>Copy embed code</button>
  </div>`;
}

export function noticeBar(store: Store): TemplateResult {
  const { notice } = store;
  const dismiss = (): void => {
    store.tell(undefined);
  };
  return html`<div class="notices" aria-live="polite">
    ${
      notice
        ? html`<div class="notice ${notice.tone}">
            <div>
              <p role=${notice.tone === 'error' ? 'alert' : nothing}>${notice.text}</p>
              ${notice.details?.map((line) => html`<small>${line}</small>`)}
              <div class="notice-controls">${notice.controls}</div>
            </div>
            ${notice.tone === 'busy' ? nothing : html`<button type="button" @click=${dismiss}>Close</button>`}
          </div>`
        : nothing
    }
  </div>`;
}
