import { ReflectorError } from './error.js';

/** How a caller watches and stops long work. */
export interface WorkOptions {
  /** Called now and then with the share done, which only grows, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** An `AbortSignal` fits. It is read after each progress report, so `onProgress` may abort it. */
  signal?: { readonly aborted: boolean };
}

/** Takes the share done, and throws if the work was canceled. */
export type Progress = (fraction: number) => void;

export function trackProgress({ onProgress, signal }: WorkOptions = {}): Progress {
  let reached = 0;
  return (fraction) => {
    reached = Math.max(reached, Math.min(fraction, 1));
    onProgress?.(reached);
    if (signal?.aborted) throw new ReflectorError('canceled', 'the work was canceled');
  };
}

/** The progress of a step that fills the part of the whole between two shares. */
export function progressBetween(progress: Progress, from: number, to: number): Progress {
  return (fraction) => {
    progress(from + (to - from) * fraction);
  };
}

/** The same, for a step that is a public function. */
export function workWithin(progress: Progress, from: number, to: number): WorkOptions {
  return { onProgress: progressBetween(progress, from, to) };
}
