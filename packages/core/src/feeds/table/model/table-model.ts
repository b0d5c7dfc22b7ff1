import { gaussLegendre } from '@reflector/numerics';
import type { FeedTable, Polarization } from '../../../design/design.js';
import { refuse } from '../../../error.js';
import { toRadians } from '../../../wave.js';
import type { Vector } from '../samples/directions.js';
import { fieldGridOf, type FieldGrid } from './field-grid.js';
import { harmonicsOf, ORDER_WIDTH, type Harmonics } from './harmonics.js';
import { evaluateSpline, fitPolarSpline, type PolarSpline } from './polar-spline.js';

/** All that follows from a table alone. Its field is scaled so that |E|² is directivity. */
export interface TableModel {
  harmonics: Harmonics;
  grid: FieldGrid;
  /** In radians. */
  phiStart: number;
  /** In radians: no field lies beyond. */
  lastTheta: number;
  /** |E| averaged over φ. */
  amplitudes: PolarSpline;
  /** The highest directivity, and where it lies, in radians. */
  peak: { directivity: number; theta: number; phi: number };
  /** The mean of the unit vector over the power: the way the beam looks, and shorter as it widens. */
  centroid: Vector;
  /** The feed's own main polarization. */
  polarization: Polarization;
  /** The share of the main beam's power that has it. */
  purity: number;
}

const LEAST_STEP_DEG = 1e-6;

export interface ThetaNode {
  theta: number;
  weight: number;
}

/** A rule from the axis to `end`, in panels of at most 2° that never cross one of `thetas`. */
export function thetaRule(thetas: Float64Array, end: number): ThetaNode[] {
  const { nodes, weights } = gaussLegendre(4);
  const rule: ThetaNode[] = [];
  for (let i = 1; i < thetas.length && thetas[i - 1] < end; i++) {
    const span = Math.min(thetas[i], end) - thetas[i - 1];
    const panels = Math.ceil(span / toRadians(2));
    const half = span / panels / 2;
    for (let panel = 0; panel < panels; panel++) {
      nodes.forEach((node, k) => {
        const theta = thetas[i - 1] + half * (2 * panel + 1 + node);
        rule.push({ theta, weight: half * weights[k] });
      });
    }
  }
  return rule;
}

/** Scales the series so that its power, by Parseval's theorem in φ, is 4π. */
function normalized(harmonics: Harmonics): Harmonics {
  const row = new Float64Array(harmonics.width);
  let mean = 0;
  for (const { theta, weight } of thetaRule(harmonics.thetas, Math.PI)) {
    evaluateSpline(harmonics, theta, row);
    const ring = row.reduce((sum, value, at) => sum + value ** 2 / (at < ORDER_WIDTH ? 1 : 2), 0);
    mean += (ring * Math.sin(theta) * weight) / 2;
  }
  const scale = (value: number): number => value / Math.sqrt(mean);
  const { values, curvatures } = harmonics;
  return { ...harmonics, values: values.map(scale), curvatures: curvatures.map(scale) };
}

const powerOf = (e: Float64Array): number => e[0] ** 2 + e[1] ** 2 + e[2] ** 2 + e[3] ** 2;

/** From the Stokes parameters I, Q, U and V, with V positive for the right hand. */
function mainPolarization([i, q, u, v]: number[]): Pick<TableModel, 'polarization' | 'purity'> {
  if (Math.abs(v) > Math.hypot(q, u)) {
    return { polarization: v > 0 ? 'rhcp' : 'lhcp', purity: (1 + Math.abs(v) / i) / 2 };
  }
  return { polarization: q >= 0 ? 'x' : 'y', purity: (1 + Math.abs(q) / i) / 2 };
}

/** Climbs from the highest sample, in halving steps. */
function refinePeak(grid: FieldGrid, start: TableModel['peak'], end: number): TableModel['peak'] {
  const e = new Float64Array(4);
  let peak = start;
  for (let step = toRadians(2), tries = 0; step > 1e-6 && tries < 500; tries++) {
    const from = peak;
    for (let k = 0; k < 4; k++) {
      const x = from.theta * Math.cos(from.phi) + step * Math.cos((k * Math.PI) / 2);
      const y = from.theta * Math.sin(from.phi) + step * Math.sin((k * Math.PI) / 2);
      const [theta, phi] = [Math.min(Math.hypot(x, y), end), Math.atan2(y, x)];
      grid(theta, phi, e);
      if (powerOf(e) > peak.directivity * (1 + 1e-9))
        peak = { directivity: powerOf(e), theta, phi };
    }
    if (peak === from) step /= 2;
  }
  return peak;
}

function buildModel(table: FeedTable): TableModel {
  if (table.thetaDeg.some((theta, i, all) => theta - all[i - 1] < LEAST_STEP_DEG)) {
    const reason = `expected steps of at least ${LEAST_STEP_DEG}°`;
    refuse('feed.table.thetaDeg', reason);
  }
  const harmonics = normalized(harmonicsOf(table));
  const { thetas, sizes } = harmonics;
  const grid = fieldGridOf(harmonics);
  const count = sizes.length === 1 ? 1 : Math.max(32, 4 * sizes.length);
  const e = new Float64Array(4);
  const stokes = [0, 0, 0, 0];
  const phiStart = toRadians(table.phiStartDeg ?? 0);
  const moments = [0, 0, 0, 0];
  let peak = { directivity: 0, theta: 0, phi: 0 };
  const means = thetas.map((theta, i) => {
    const band = Math.cos(thetas[Math.max(i - 1, 0)]) - Math.cos(thetas.at(i + 1) ?? theta);
    const across = count === 1 ? 0 : Math.sin(theta);
    let sum = 0;
    for (let j = 0; j < count; j++) {
      const phi = (2 * Math.PI * j) / count;
      grid(theta, phi, e);
      const power = powerOf(e);
      sum += Math.sqrt(power);
      if (power > peak.directivity * (1 + 1e-9)) peak = { directivity: power, theta, phi };
      moments[0] += band * power * across * Math.cos(phi + phiStart);
      moments[1] += band * power * across * Math.sin(phi + phiStart);
      moments[2] += band * power * Math.cos(theta);
      moments[3] += band * power;
      // Favors the beam in front: behind the feed, Ludwig 3 components lose their meaning.
      const weight = band * power * (1 + Math.cos(theta)) ** 4;
      stokes[0] += weight * power;
      stokes[1] += weight * (2 * (e[0] ** 2 + e[1] ** 2) - power);
      stokes[2] += weight * 2 * (e[0] * e[2] + e[1] * e[3]);
      stokes[3] += weight * 2 * (e[1] * e[2] - e[0] * e[3]);
    }
    return sum / count;
  });
  const lastTheta = thetas[thetas.length - 1];
  return {
    harmonics,
    grid,
    phiStart,
    lastTheta,
    amplitudes: fitPolarSpline(thetas, means),
    peak: refinePeak(grid, peak, lastTheta),
    centroid: moments.slice(0, 3).map((moment) => moment / (moments[3] || 1)),
    ...mainPolarization(stokes),
  };
}

const models = new WeakMap<FeedTable, TableModel>();

/** The model of a checked table, built once. */
export function tableModel(table: FeedTable): TableModel {
  const model = models.get(table) ?? buildModel(table);
  models.set(table, model);
  return model;
}

const scratch = new Float64Array(1);

/** |E| at θ radians from the axis, averaged over φ. */
export function amplitudeAt({ amplitudes, lastTheta }: TableModel, theta: number): number {
  if (theta > lastTheta) return 0;
  evaluateSpline(amplitudes, theta, scratch);
  return Math.max(0, scratch[0]);
}
