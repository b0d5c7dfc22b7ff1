import * as v from 'valibot';
import type { DesignInput } from '../../design/design.js';
import { parseDesign } from '../../design/parse-design.js';
import { quote } from '../../design/quantity.js';
import { check, fields, isRecord, quantity } from '../../design/validation.js';
import { refuse } from '../../error.js';
import type { Warning } from '../../warning.js';
import { s465, s580 } from './recommendations.js';

/** Straight lines through points of gain against angle. Two points at one angle make a step. */
export interface EnvelopeTable {
  name?: string;
  /** From the beam's axis, rising within 0 to 180. */
  thetaDeg: readonly number[];
  gainDbi: readonly number[];
}

/** A recommendation of the ITU-R for earth stations' sidelobes, or a table. */
export type Envelope = 'S.465' | 'S.580' | EnvelopeTable;

/** An envelope as it holds for one antenna. Its angles are from the beam's axis. */
export interface EnvelopeLimit {
  name: string;
  fromDeg: number;
  toDeg: number;
  /** The most gain allowed on either side; nothing where the envelope does not apply. */
  gainDbiAt: (thetaDeg: number) => number | undefined;
  /** Where the design lies outside the recommendation's own terms. */
  warnings: Warning[];
}

const tableSchema = fields({
  envelope: fields({
    name: v.optional(v.string('expected text')),
    thetaDeg: v.array(quantity('angle', { min: 0, max: 180 }), 'expected a list of angles'),
    gainDbi: v.array(quantity('decibels', { min: -200, max: 200 }), 'expected a list of gains'),
  }),
});

function tableLimit(envelope: unknown): EnvelopeLimit {
  const { name = 'the table', thetaDeg, gainDbi } = check(tableSchema, { envelope }).envelope;
  if (thetaDeg.length !== gainDbi.length) {
    refuse(
      'envelope',
      `expected a gain for each of ${thetaDeg.length} angles, but got ${gainDbi.length}`,
    );
  }
  const falling = thetaDeg.findIndex((angle, i) => angle < thetaDeg[i - 1]);
  if (falling > 0) {
    refuse(
      'envelope',
      `expected rising angles, but ${thetaDeg[falling]}° follows ${thetaDeg[falling - 1]}°`,
    );
  }
  const [fromDeg, toDeg] = [thetaDeg[0], thetaDeg[thetaDeg.length - 1]];
  if (!(toDeg > fromDeg)) refuse('envelope', 'expected at least two different angles');
  if (fromDeg === 0 && gainDbi[0] <= 0) {
    refuse(
      'envelope',
      `expected gains in dBi, but ${gainDbi[0]} on the axis is a level against the peak. Add the antenna's gain to each`,
    );
  }
  const gainDbiAt = (signed: number): number | undefined => {
    const angle = Math.abs(signed);
    if (!(angle >= fromDeg && angle <= toDeg)) return undefined;
    let [low, high] = [0, thetaDeg.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (thetaDeg[middle] <= angle) low = middle;
      else high = middle;
    }
    const share = (angle - thetaDeg[low]) / (thetaDeg[high] - thetaDeg[low] || 1);
    return gainDbi[low] + share * (gainDbi[high] - gainDbi[low]);
  };
  return { name, fromDeg, toDeg, gainDbiAt, warnings: [] };
}

/** The gain that an envelope allows a design at each angle. Its name may be spelled loosely. */
export function envelopeLimit(input: DesignInput, envelope: Envelope): EnvelopeLimit {
  const design = parseDesign(input);
  const given: unknown = envelope;
  if (isRecord(given)) return tableLimit(given);
  const named = /^(?:itu[-\s]?r?[-\s]*)?s?[.\s-]?(465|580)(?:-6)?$/i.exec(String(given).trim());
  if (named) return named[1] === '465' ? s465(design) : s580(design);
  return refuse(
    'envelope',
    `expected "S.465", "S.580" or a table of gains, but got ${quote(given)}`,
  );
}
