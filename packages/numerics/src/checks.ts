/** A function of one real variable. */
export type RealFunction = (x: number) => number;

/** Wraps `f` so that a value that is not finite throws, naming the place. */
export function finiteValued(f: RealFunction, what: string): RealFunction {
  return (x) => {
    const value = f(x);
    if (Number.isFinite(value)) return value;
    throw new RangeError(`${what} is ${value} at x = ${x}; expected a finite number`);
  };
}

export function requireFiniteLimits(a: number, b: number): void {
  if (Number.isFinite(b - a)) return;
  throw new RangeError(`expected finite limits, but got [${a}, ${b}]`);
}

export function requireBracket(a: number, b: number): void {
  requireFiniteLimits(a, b);
  if (a >= b) throw new RangeError(`expected a bracket with a < b, but got [${a}, ${b}]`);
}

export function requireAtLeast(name: string, value: number, least: number): void {
  if (!(value >= least)) throw new RangeError(`expected ${name} ≥ ${least}, but got ${value}`);
}
