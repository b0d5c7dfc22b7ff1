import { flatPainter } from './flat-painter.js';
import type { Painter } from './painter.js';

/** The drawing is kept, so that the browser can copy and print it. */
const WEBGL_OPTIONS: WebGLContextAttributes = { antialias: true, preserveDrawingBuffer: true };

/**
 * A canvas and its painter. It begins plain, turns to WebGL once three.js has loaded, and turns
 * back if the context is lost.
 */
export class Viewport {
  canvas = document.createElement('canvas');
  painter: Painter = flatPainter(this.canvas);
  kind: 'webgl' | 'canvas' = 'canvas';

  #closed = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    // The plain canvas stays if three.js cannot be had.
    this.#upgrade().catch(() => undefined);
  }

  close(): void {
    this.#closed = true;
    this.painter.dispose();
  }

  async #upgrade(): Promise<void> {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', WEBGL_OPTIONS);
    if (!context) return;
    const { webglPainter } = await import('./webgl-painter.js');
    if (context.isContextLost()) return;
    this.#use(canvas, webglPainter(canvas, context), 'webgl');
    canvas.addEventListener('webglcontextlost', () => {
      if (this.#closed) return;
      const plain = document.createElement('canvas');
      this.#use(plain, flatPainter(plain), 'canvas');
    });
  }

  #use(canvas: HTMLCanvasElement, painter: Painter, kind: Viewport['kind']): void {
    (this.#closed ? painter : this.painter).dispose();
    if (this.#closed) return;
    Object.assign(this, { canvas, painter, kind });
    this.#onChange();
  }
}
