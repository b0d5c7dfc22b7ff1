import { html } from 'lit';
import type { Store } from '../state/store.js';

/** Work that ends sooner shows no progress bar. */
const LONG_WORK_MS = 400;

let running: AbortController | undefined;

/** Runs work on a file with a progress bar and Cancel. Newer work takes the place of older. */
export async function whileBusy(
  store: Store,
  subject: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  running?.abort();
  const own = (running = new AbortController());
  const cancel = (): void => {
    own.abort();
    store.tell(undefined);
  };
  const timer = setTimeout(() => {
    const controls = html`<progress aria-label=${subject}></progress>
      <button type="button" @click=${cancel}>Cancel</button>`;
    if (!own.signal.aborted) store.tell({ tone: 'busy', text: subject, controls });
  }, LONG_WORK_MS);
  try {
    await work(own.signal);
    if (store.notice?.tone === 'busy') store.tell(undefined);
  } catch (error) {
    if (!own.signal.aborted) store.fail(subject, error);
  } finally {
    clearTimeout(timer);
  }
}
