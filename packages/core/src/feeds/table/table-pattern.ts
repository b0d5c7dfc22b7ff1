import type { Design, Polarization, TableFeed } from '../../design/design.js';
import { ReflectorError } from '../../error.js';
import type { Warning } from '../../warning.js';
import { wavenumber } from '../../wave.js';
import type { FeedPattern } from '../feed-pattern.js';
import { turnPhase } from './harmonics.js';
import { bestFocus, type Focus } from './phase-center.js';
import { amplitudeAt, tableModel, type TableModel } from './table-model.js';
import { frequencyWarnings, patternWarnings } from './table-warnings.js';

const REFLECTED: Record<Polarization, Polarization> = {
  x: 'x',
  y: 'y',
  rhcp: 'lhcp',
  lhcp: 'rhcp',
};
/** An order of φ matters to the solver's sampling from 80 dB below the peak. */
const LEAST_HARMONIC = 1e-4;
const LEAST_EFFICIENCY = 1e-8;

/** Half the angle that the dish spans at its focus. An offset dish counts as a centered one as wide. */
function rimAngleOf({ diameter, ribFocalLength, offset = 0 }: Design): number {
  const halfAngle = (x: number): number => Math.atan(x / (2 * ribFocalLength));
  return halfAngle(offset + diameter / 2) - halfAngle(offset - diameter / 2);
}

/** Studies ask for the same dish many times over. */
const lastFocus = new WeakMap<TableModel, Focus & { rimAngle: number }>();

function focusOn(model: TableModel, design: Design): Focus {
  const rimAngle = rimAngleOf(design);
  const known = lastFocus.get(model);
  const focus = known?.rimAngle === rimAngle ? known : { ...bestFocus(model, rimAngle), rimAngle };
  lastFocus.set(model, focus);
  if (focus.efficiency >= LEAST_EFFICIENCY) return focus;
  const reason =
    'this pattern gives the dish no beam along its axis. Expected a feed that looks along the +z ' +
    'of its table, with no null there';
  throw new ReflectorError('invalid-input', reason, { path: 'feed.table' });
}

/** A table as the solver sees it, with its phase about the phase center. */
export function tablePattern({ table, phaseCenter }: TableFeed, design: Design): FeedPattern {
  const model = tableModel(table);
  const { grid, harmonics, lastTheta, phiStart } = model;
  const best = focusOn(model, design);
  const center = phaseCenter === 'auto' ? best.shift : wavenumber(design.frequency) * phaseCenter;
  const shift = harmonics.shift - center;
  return {
    field: (x, y, z, out) => {
      const theta = Math.atan2(Math.sqrt(x * x + y * y), z);
      if (theta > lastTheta) {
        out.fill(0, 0, 4);
        return;
      }
      grid(theta, Math.atan2(y, x) - phiStart, out);
      turnPhase(out, 0, Math.cos(shift * z), Math.sin(shift * z));
    },
    amplitude: (theta) => amplitudeAt(model, theta),
    polarization: REFLECTED[model.polarization],
    symmetric: harmonics.sizes.length === 1 && model.purity > 1 - 1e-13,
    harmonics: Math.max(
      0,
      harmonics.sizes.findLastIndex((size) => size > LEAST_HARMONIC),
    ),
    ...(lastTheta < Math.PI && { edge: lastTheta }),
  };
}

/** What to know before trusting a design's results with this table. */
export function tableWarnings({ table }: TableFeed, design: Design): Warning[] {
  return [
    ...frequencyWarnings(table, design.frequency),
    ...patternWarnings(tableModel(table), rimAngleOf(design)),
  ];
}
