/**
 * Why a request failed: the input is wrong, it is past a stated limit, no design can meet it, or
 * the caller canceled it.
 */
export type ErrorCode = 'invalid-input' | 'over-limit' | 'unreachable' | 'canceled';

/** Where the fault lies. */
export interface ErrorPlace {
  /** The field, such as `feed.edgeDb`. */
  path?: string;
  /** The line of a file, counted from 1. */
  line?: number;
}

/** The one error Reflector throws. Its message names the place and what would be accepted. */
export class ReflectorError extends Error {
  override readonly name = 'ReflectorError';
  readonly code: ErrorCode;
  /** The message without its place, for showing beside the field. */
  readonly reason: string;
  /** The field at fault, such as `feed.edgeDb`; empty when there is no single one. */
  readonly path: string;
  /** The line at fault in a file, counted from 1. */
  readonly line: number | undefined;

  constructor(code: ErrorCode, reason: string, { path = '', line }: ErrorPlace = {}) {
    const place = [line === undefined ? '' : `line ${String(line)}`, path].filter(Boolean);
    super([...place, reason].join(': '));
    this.code = code;
    this.reason = reason;
    this.path = path;
    this.line = line;
  }
}

/** Refuses bad input. `path` is empty where no single field is at fault. */
export function refuse(path: string, reason: string): never {
  throw new ReflectorError('invalid-input', reason, { path });
}
