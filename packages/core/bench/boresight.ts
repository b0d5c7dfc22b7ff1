import { parseDesign } from '../dist/index.js';
import { planBoresight, solveBoresight } from '../dist/optics/boresight.js';
import { antennaOf } from '../dist/studies/physical-optics.js';
import { fastestMs, report, reportSpeedup } from './timing.js';

/** The same solver to the same accuracy, planning included, with and without symmetry. */
export function benchBoresight(): void {
  const design = parseDesign({ diameter: 0.5, fOverD: 0.5, gores: 30, frequency: 35.75e9 });
  const antenna = antennaOf(design, () => undefined);
  const solve = (symmetric: boolean): number =>
    solveBoresight(antenna, { plan: planBoresight(antenna, symmetric) }).directivityDbi;
  const msEach = (symmetric: boolean, calls: number): number =>
    fastestMs(() => Array.from({ length: calls }, () => solve(symmetric)), 40) / calls;
  reportSpeedup('Boresight by symmetry', msEach(true, 200), msEach(false, 5), 30);
  const difference = Math.abs(solve(true) - solve(false));
  report('  difference', `${difference.toExponential(0)} dB`, '0.001 dB', difference <= 0.001);
}
