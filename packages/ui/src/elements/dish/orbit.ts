import type { DishModel, View } from './painter.js';

const HOME = { azimuth: -1.28, elevation: 0.56, zoom: 1 };
const RADIANS_PER_PIXEL = 0.009;
const KEY_STEP = 0.12;
const TURNS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Partial<Record<string, number>> = { '+': 1.2, '=': 1.2, '-': 1 / 1.2 };

/** Where the eye is, moved by dragging and by keys. */
export class Orbit {
  #place = { ...HOME };
  #held: { x: number; y: number } | undefined;
  readonly #onMove: () => void;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  /** The view of a model in a box of pixels. It fits at first, and keeps its scale as it turns. */
  view(width: number, height: number, { outline }: DishModel): View {
    const { azimuth, elevation, zoom } = this.#place;
    const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
    const [level, rise] = [Math.cos(elevation), Math.sin(elevation)];
    const [wide, tall] = [0, 1].map((axis) =>
      Math.max(
        ...outline.map(([x, y, z]) => {
          const radius = Math.hypot(x, y);
          return axis
            ? radius * Math.sin(HOME.elevation) + Math.abs(z) * Math.cos(HOME.elevation)
            : radius;
        }),
      ),
    );
    return {
      right: [-sin, cos, 0],
      up: [-rise * cos, -rise * sin, level],
      back: [level * cos, level * sin, rise],
      width,
      height,
      pixelsPerUnit: zoom * Math.min((0.46 * width) / wide, (0.48 * height) / tall),
    };
  }

  readonly drag = (event: PointerEvent): void => {
    const { type, clientX: x, clientY: y, buttons, pointerId, currentTarget } = event;
    if (type === 'pointerdown' && event.isTrusted)
      (currentTarget as Element).setPointerCapture(pointerId);
    const from = type === 'pointermove' ? this.#held : undefined;
    this.#held = buttons === 1 && (from ?? type === 'pointerdown') ? { x, y } : undefined;
    if (from && this.#held)
      this.#turn((from.x - x) * RADIANS_PER_PIXEL, (y - from.y) * RADIANS_PER_PIXEL);
  };

  readonly press = (event: KeyboardEvent): void => {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const [turn, zoom] = [TURNS[event.key], ZOOMS[event.key]];
    if (turn) this.#turn(turn[0] * KEY_STEP, turn[1] * KEY_STEP);
    else if (zoom) this.#zoom(zoom);
    else if (event.key === 'Home') this.reset();
    else return;
    event.preventDefault();
  };

  /** A plain wheel is left to scroll the page. A pinch on a trackpad comes with Ctrl. */
  readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#zoom(Math.exp(-Math.max(-20, Math.min(20, event.deltaY)) / 100));
    },
  };

  readonly reset = (): void => {
    this.#place = { ...HOME };
    this.#onMove();
  };

  #turn(around: number, up: number): void {
    this.#place.azimuth += around;
    this.#place.elevation = Math.max(
      -Math.PI / 2,
      Math.min(Math.PI / 2, this.#place.elevation + up),
    );
    this.#onMove();
  }

  #zoom(factor: number): void {
    this.#place.zoom = Math.max(0.5, Math.min(6, this.#place.zoom * factor));
    this.#onMove();
  }
}
