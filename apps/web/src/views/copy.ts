import { html } from 'lit';
import type { Store } from '../state/store.js';

/** Copies a text and shows it, to be copied by hand where the clipboard is out of reach. */
export async function copy(
  store: Store,
  what: string,
  text: string,
  details?: string[],
): Promise<void> {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = false;
  }
  const rows = Math.min(7, text.split('\n').length + 1);
  store.tell({
    tone: 'info',
    text: copied ? `Copied the ${what}.` : `Copy the ${what} from here.`,
    details,
    controls: html`<textarea
      readonly
      rows=${rows}
      aria-label="The ${what}"
      .value=${text}
    ></textarea>`,
  });
}
