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
  #addressed: Promise<boolean> = Promise.resolve(true);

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
    if (this.#restTimer !== undefined) this.#record('pushState');
    this.state = { ...this.state, ...changes };
    this.#record('pushState');
    this.#onChange();
  }

  /** Takes note of an edit that the elements already show. */
  track(changes: Partial<PageState>): void {
    this.state = { ...this.state, ...changes };
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#record('pushState');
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
    this.#record(this.#restTimer === undefined ? 'replaceState' : 'pushState');
    return (await this.#addressed) ? location.href : undefined;
  }

  /** Makes a history entry for the state, and gives its id. */
  #enter(how: 'pushState' | 'replaceState'): number {
    // Random, so that entries from before a reload are not mistaken for ours.
    const id = Math.random();
    this.#entries.set(id, this.state);
    history[how](id, '');
    return id;
  }

  #record(how: 'pushState' | 'replaceState'): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    const id = this.#enter(how);
    const show = (hash: string): void => {
      if (history.state === id)
        history.replaceState(id, '', location.pathname + location.search + hash);
    };
    this.#addressed = writeAddress(this.state).then(
      (hash) => {
        show(hash);
        return true;
      },
      () => {
        // An address that opened another design would be worse than none.
        show('');
        return false;
      },
    );
  }

  #follow(): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = undefined;
    const known = this.#entries.get(history.state as number);
    try {
      this.state = known ?? readAddress(location.hash, this.state);
      if (known && location.hash) this.#record('replaceState');
      else this.#enter('replaceState');
      this.tell(undefined);
    } catch (error) {
      this.fail('This link cannot be opened', error);
    }
  }
}
