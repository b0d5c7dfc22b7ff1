/** Draws with WebGL out of sight, and copies each finished picture to the page. */
export interface Relay {
  /** Runs `draw` once the picture before it is done. A newer call takes its place meanwhile. */
  request: (draw: () => void) => void;
  stop: () => void;
}

/**
 * A WebGL canvas in the page makes the page wait for each picture, which without a graphics card
 * takes longer than a frame. Here a slow picture only makes the dish skip frames.
 */
export function relay(context: WebGL2RenderingContext, target: HTMLCanvasElement): Relay {
  let waiting: (() => void) | undefined;
  let fence: WebGLSync | null = null;
  let frame = 0;

  const advance = (): void => {
    frame = 0;
    if (context.isContextLost()) return;
    if (fence && context.getSyncParameter(fence, context.SYNC_STATUS) === context.SIGNALED) {
      context.deleteSync(fence);
      fence = null;
      [target.width, target.height] = [context.canvas.width, context.canvas.height];
      target.getContext('2d')?.drawImage(context.canvas, 0, 0);
    }
    if (!fence && waiting) {
      waiting();
      waiting = undefined;
      fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
      context.flush();
    }
    if (fence) frame = requestAnimationFrame(advance);
  };

  return {
    request(draw) {
      waiting = draw;
      if (!frame) advance();
    },
    stop() {
      cancelAnimationFrame(frame);
    },
  };
}
