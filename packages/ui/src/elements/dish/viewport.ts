import { flatPainter } from './flat-painter.js';
import type { Painter } from './painter.js';

/**
 * A canvas and its painter. It begins plain, turns to WebGL once three.js has loaded, and turns
 * back if the context is lost.
 */
export class Viewport {
  readonly canvas = document.createElement('canvas');
  painter: Painter = flatPainter(this.canvas);
  kind: 'webgl' | 'canvas' = 'canvas';

  #closed = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    // The plain painter stays if three.js cannot be had.
    this.#upgrade().catch(() => undefined);
  }

  close(): void {
    this.#closed = true;
    this.painter.dispose?.();
  }

  async #upgrade(): Promise<void> {
    const buffer = document.createElement('canvas');
    const context = buffer.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
    if (!context) return;
    const { webglPainter } = await import('./webgl-painter.js');
    if (context.isContextLost()) return;
    this.#use(webglPainter(context, this.canvas), 'webgl');
    buffer.addEventListener('webglcontextlost', () => {
      if (!this.#closed) this.#use(flatPainter(this.canvas), 'canvas');
    });
  }

  #use(painter: Painter, kind: Viewport['kind']): void {
    (this.#closed ? painter : this.painter).dispose?.();
    if (this.#closed) return;
    this.painter = painter;
    this.kind = kind;
    this.#onChange();
  }
}
