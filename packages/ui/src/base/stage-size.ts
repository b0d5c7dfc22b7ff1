import type { LitElement, ReactiveController } from 'lit';
import { DEFAULT_FONT } from './theme.js';

/** Follows the size and the font of an element's `.stage`, where it draws. */
export class StageSize implements ReactiveController {
  width = 0;
  height = 0;
  font = DEFAULT_FONT;

  readonly #host: LitElement;
  #observer: ResizeObserver | undefined;
  #stage: Element | null = null;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const stage = this.#host.isConnected ? this.#host.renderRoot.querySelector('.stage') : null;
    if (stage === this.#stage) return;
    this.hostDisconnected();
    this.#stage = stage;
    if (!stage) return;
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      // Drawing may change the layout again, which an observer may not do in its own frame.
      requestAnimationFrame(() => {
        this.width = Math.floor(contentRect.width);
        this.height = Math.floor(contentRect.height);
        this.font = getComputedStyle(stage).fontFamily || this.font;
        this.#host.requestUpdate();
      });
    });
    this.#observer.observe(stage);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#stage = null;
  }
}
