export type { UnitOptions } from './length-unit.js';
export { writeCsv } from './write-csv.js';
