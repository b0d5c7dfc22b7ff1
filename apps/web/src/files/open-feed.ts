import { formatQuantity, formatWithin, parseDesign } from '@reflector/core';
import { html, nothing } from 'lit';
import type { Store } from '../state/store.js';
import { runTask } from './run-task.js';
import type { Picked } from './tasks.js';
import { whileBusy } from './while-busy.js';

/** Makes a pattern file the design's feed, and offers its other sets. */
export async function openFeed(
  store: Store,
  file: Picked,
  signal: AbortSignal,
  wanted?: number,
): Promise<void> {
  const read = await runTask('readFeed', [file, store.state.design.frequency, wanted], signal);
  const { table, set, frequencies, warnings, description } = read;
  store.set({ design: parseDesign({ ...store.state.design, feed: { kind: 'table', table } }) });

  const choose = ({ target }: Event): void => {
    const chosen = (target as HTMLSelectElement).selectedIndex + 1;
    void whileBusy(store, file.name, (next) => openFeed(store, file, next, chosen));
  };
  const options = frequencies.map((frequency, i) => {
    const name = frequency ? formatQuantity(frequency, 'frequency', 6) : `Set ${i + 1}`;
    return html`<option .selected=${i + 1 === set}>${name}</option>`;
  });
  const { peakDbi, suitedDish } = description;
  const suits = suitedDish ? `, and it suits F/D ${formatWithin(suitedDish.fOverD, 0, 2)}` : '';
  store.tell({
    tone: 'info',
    text: `The feed is now ${file.name}. Its peak is ${formatWithin(peakDbi, 0, 1)} dBi${suits}.`,
    details: warnings.map(({ message }) => message),
    controls:
      options.length > 1
        ? html`<label
            >Pattern
            <select @change=${choose}>
              ${options}
            </select></label
          >`
        : nothing,
  });
}
