import { formatQuantity, formatWithin, SWEEP_DIMENSIONS, type Sweep } from '@reflector/core';
import { writeCsv } from '@reflector/formats';
import { table } from '../output/table.js';
import { level, MODEL_NAMES, roughly } from './levels.js';

const QUICK_LOSSES = {
  closedFormLossDb: MODEL_NAMES['closed-form'],
  bestFitLossDb: MODEL_NAMES['best-fit'],
  refinedLossDb: MODEL_NAMES.refined,
};

function quickColumns({ rows }: Sweep): (keyof typeof QUICK_LOSSES)[] {
  const keys = Object.keys(QUICK_LOSSES) as (keyof typeof QUICK_LOSSES)[];
  return keys.filter((key) => rows.some((row) => row[key] !== undefined));
}

const hasPo = ({ rows }: Sweep): boolean => rows.some((row) => row.poLossDb !== undefined);

/** A missing value makes an empty cell. */
function cell(value: number | undefined, write: (value: number) => string): string | undefined {
  return value === undefined ? undefined : write(value);
}

/** The rows in SI units, under the library's names. */
export function sweepCsv(result: Sweep): string {
  const quick = quickColumns(result);
  const po = hasPo(result) ? (['poLossDb', 'directivityDbi'] as const) : [];
  const error = po.length > 0 ? (['errorDb'] as const) : [];
  return writeCsv(
    [...result.quantities, ...quick, ...po, ...error, 'converged'],
    result.rows.map((row) => [
      ...result.quantities.map((key) => row[key]),
      ...quick.map((key) => cell(row[key], (value) => formatQuantity(value, 'number', 5))),
      ...po.map((key) => cell(row[key], (value) => formatWithin(value, row.errorDb ?? 0, 4))),
      ...error.map((key) => cell(row[key], roughly)),
      row.converged,
    ]),
  );
}

/** The rows aligned, with units. */
export function sweepTable(result: Sweep): string {
  const quick = quickColumns(result);
  const headings = [
    ...result.quantities,
    ...quick.map((key) => QUICK_LOSSES[key]),
    ...(hasPo(result) ? [MODEL_NAMES.po, 'Directivity'] : []),
  ];
  const rows = result.rows.map((row) => [
    ...result.quantities.map((key) =>
      cell(row[key], (value) => formatQuantity(value, SWEEP_DIMENSIONS[key], 7)),
    ),
    ...quick.map((key) => cell(row[key], level)),
    cell(row.poLossDb, (value) => level(value, row.errorDb)),
    cell(row.directivityDbi, (value) => level(value, row.errorDb, 'dBi')),
    row.converged ? '' : 'not converged',
  ]);
  return table([headings, ...rows], 'r'.repeat(headings.length));
}
