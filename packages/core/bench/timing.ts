/** The fastest of several runs in ms, after as many again to warm the compiler. */
export function fastestMs(run: () => unknown, repeats: number, warmups = repeats): number {
  let fastest = Infinity;
  for (let i = -warmups; i < repeats; i++) {
    const start = performance.now();
    run();
    if (i >= 0) fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}

/** Prints a figure against its target. A miss fails the run. */
export function report(name: string, figure: string, target: string, met: boolean): void {
  console.log(`${met ? 'ok  ' : 'MISS'} ${name}: ${figure} (target: ${target})`);
  if (!met) process.exitCode = 1;
}

export function reportSpeedup(name: string, fastMs: number, slowMs: number, least: number): void {
  const [fast, slow] = [fastMs, slowMs].map((ms) => Number(ms.toPrecision(3)));
  const figure = `${(slowMs / fastMs).toFixed(0)} times faster, ${fast} ms against ${slow} ms`;
  report(name, figure, `${least} times`, slowMs / fastMs >= least);
}
