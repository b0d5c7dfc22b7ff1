import { ReflectorError, type ErrorPlace } from '@reflector/core';

/** Refuses a file, or an option for reading or writing one. */
export function refuse(reason: string, place?: ErrorPlace): never {
  throw new ReflectorError('invalid-input', reason, place);
}

/** Refuses for what stands on a line, such as a row or a heading. */
export function refuseAt({ line }: { line?: number }, reason: string): never {
  refuse(reason, { line });
}
