import { minimizeGlobally } from '@reflector/numerics';
import type { FeedTable, Polarization, Quantity } from '../../design/design.js';
import { parseFeedTable } from '../../design/feed-schema.js';
import { LIMITS } from '../../design/limits.js';
import { parseBounded } from '../../design/validation.js';
import type { Warning } from '../../warning.js';
import { powerToDb, toDegrees, wavelength } from '../../wave.js';
import { bestFocus } from './phase-center.js';
import { amplitudeAt, tableModel, type TableModel } from './table-model.js';
import { frequencyWarnings, patternWarnings } from './table-warnings.js';

/** The ideal paraboloid on which a feed has the most gain for the diameter. */
export interface SuitedDish {
  fOverD: number;
  /** Its directivity against (πD/λ)², from 0 to 1, spillover included. */
  apertureEfficiency: number;
  /** The rim's angle from the feed's axis. */
  rimAngleDeg: number;
  /** How far the feed's own level, averaged over φ, has fallen there from the axis. */
  taperDb: number;
  /** The best phase center on this dish, along the feed's axis from the table's origin. */
  phaseCenterWavelengths: number;
  /** The same in m, if the frequency is known. */
  phaseCenter?: number;
}

export interface FeedDescription {
  /** In Hz, if known. */
  frequency?: number;
  /** The highest directivity, against the power within the table. */
  peakDbi: number;
  peakThetaDeg: number;
  peakPhiDeg: number;
  /** The table reaches this far from the axis: 180 for the whole sphere. */
  coverageDeg: number;
  /** The feed's own. A dish reverses the hand. */
  polarization: Polarization;
  /** Absent if no F/D from 0.1 to 10 suits the feed. */
  suitedDish?: SuitedDish;
  warnings: Warning[];
}

const LEAST_EFFICIENCY = 0.01;

function suitedDishOf(model: TableModel, frequency?: number): SuitedDish | undefined {
  const rimAngleAt = (logFOverD: number): number => 2 * Math.atan(Math.exp(-logFOverD) / 4);
  const [deepest, flattest] = [LIMITS.fOverD.min, LIMITS.fOverD.max].map(Math.log);
  const loss = (logFOverD: number): number => -bestFocus(model, rimAngleAt(logFOverD)).efficiency;
  const { x } = minimizeGlobally(loss, deepest, flattest, { step: 0.15 });
  const rimAngle = Math.min(rimAngleAt(x), model.lastTheta);
  const { shift, efficiency } = bestFocus(model, rimAngle);
  if (efficiency < LEAST_EFFICIENCY || Math.min(x - deepest, flattest - x) < 1e-3) return undefined;
  const phaseCenterWavelengths = shift / (2 * Math.PI);
  return {
    fOverD: Math.exp(x),
    apertureEfficiency: efficiency,
    rimAngleDeg: toDegrees(rimAngle),
    taperDb: powerToDb(amplitudeAt(model, 0) ** 2) - powerToDb(amplitudeAt(model, rimAngle) ** 2),
    phaseCenterWavelengths,
    ...(frequency && { phaseCenter: phaseCenterWavelengths * wavelength(frequency) }),
  };
}

/**
 * A tabulated feed's directivity and polarization, the dish it suits, and its phase center there.
 * `frequency` is the one it is meant for, and stands in where the table states none.
 */
export function describeFeed(
  table: FeedTable,
  options: { frequency?: Quantity } = {},
): FeedDescription {
  const wanted =
    options.frequency === undefined
      ? undefined
      : parseBounded(options.frequency, 'frequency', LIMITS.frequency, 'frequency');
  const checked = parseFeedTable(table);
  const model = tableModel(checked);
  const { directivity, theta, phi } = model.peak;
  const frequency = checked.frequency ?? wanted;
  const suitedDish = suitedDishOf(model, frequency);
  return {
    ...(frequency && { frequency }),
    peakDbi: powerToDb(directivity),
    peakThetaDeg: toDegrees(theta),
    peakPhiDeg: theta === 0 ? 0 : (toDegrees(phi + model.phiStart) + 720) % 360,
    coverageDeg: checked.thetaDeg[checked.thetaDeg.length - 1],
    polarization: model.polarization,
    ...(suitedDish && { suitedDish }),
    warnings: [
      ...(wanted && checked.frequency ? frequencyWarnings(checked, wanted) : []),
      ...patternWarnings(model),
    ],
  };
}
