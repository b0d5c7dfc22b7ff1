import { ReflectorError } from '@reflector/core';
import { readAddress, writeAddress } from './address.js';
import { FIRST_STATE, type PageState } from './page-state.js';

/** A message under the toolbar. */
export interface Notice {
  tone: 'info' | 'error' | 'busy';
  text: string;
  details?: string[];
  /** Buttons or fields that go with it. */
  controls?: unknown;
}

/** A drag is one step of the history, which ends once the slider has rested this long. */
const REST_MS = 400;

/** The page's state, kept in step with the address and the browser's history. */
export class Store {
  state = FIRST_STATE;
  notice: Notice | undefined;

  readonly #onChange: () => void;
  /** The state of each history entry made here, since a large feed table fits no address. */
  readonly #entries = new Map<number, PageState>();
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  #address = Promise.resolve('');

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  start(): void {
    addEventListener('popstate', () => {
      this.#follow();
    });
    this.#follow();
  }

  /** Changes the state as one step of the history. */
  set(changes: Partial<PageState>): void {
    this.state = { ...this.state, ...changes };
    if (this.notice?.tone === 'error') this.notice = undefined;
    this.#enter('pushState');
    this.#writeAddress();
    this.#onChange();
  }

  /** Takes note of an edit that the elements already show. */
  track(changes: Partial<PageState>): void {
    this.state = { ...this.state, ...changes };
    if (this.#restTimer === undefined) {
      this.#enter('pushState');
      this.#writeAddress();
    } else this.#entries.set(history.state as number, this.state);
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#writeAddress();
      this.#onChange();
    }, REST_MS);
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.#onChange();
  }

  /** Shows why something failed. The design stays as it was. */
  fail(subject: string, error: unknown): void {
    if (!(error instanceof ReflectorError)) reportError(error);
    const reason = error instanceof Error ? error.message : String(error);
    this.tell({ tone: 'error', text: `${subject}: ${reason}` });
  }

  /** The address of the current state, unless the design is too large for one. */
  async link(): Promise<string | undefined> {
    this.#writeAddress();
    const hash = await this.#address;
    return hash ? new URL(hash, location.href).href : undefined;
  }

  #enter(how: 'pushState' | 'replaceState'): void {
    // Random, so that entries from before a reload are not mistaken for ours.
    const id = Math.random();
    this.#entries.set(id, this.state);
    history[how](id, '');
  }

  #endDrag(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
  }

  #writeAddress(): void {
    this.#endDrag();
    const { state } = this;
    // No address is better than one that opens another design.
    this.#address = writeAddress(state).catch(() => '');
    void this.#address.then((hash) => {
      if (this.state !== state) return;
      history.replaceState(history.state, '', location.pathname + location.search + hash);
    });
  }

  #follow(): void {
    this.#endDrag();
    const known = this.#entries.get(history.state as number);
    try {
      this.state = known ?? (location.hash ? readAddress(location.hash, this.state) : FIRST_STATE);
      this.tell(undefined);
    } catch (error) {
      this.fail('This link cannot be opened', error);
      return;
    }
    if (!known) this.#enter('replaceState');
    if (location.hash) this.#writeAddress();
  }
}
