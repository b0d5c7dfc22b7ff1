import { ReflectorError } from '@reflector/core';
import { Option } from 'commander';

/**
 * An option that knows the paths of the library's fields that it sets, so that their errors can
 * name it. Without `paths` it sets the field of its own name.
 */
export class Flag extends Option {
  readonly #paths: readonly string[];

  constructor(flags: string, description: string, ...paths: string[]) {
    super(flags, description);
    this.#paths = paths.length > 0 ? paths : [this.attributeName()];
  }

  /** Whether it sets the field at `path`, or an item or part of that field's value. */
  sets(path: string): boolean {
    return this.#paths.some((own) => path === own || path.startsWith(`${own}.`));
  }
}

/** Ends the command with exit status 2. `place` is a flag, such as `--out`, or a file's name. */
export function refuse(place: string, reason: string): never {
  throw new ReflectorError('invalid-input', reason, { path: place });
}
