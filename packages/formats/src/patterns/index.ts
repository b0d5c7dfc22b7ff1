export { writeCut, writeGrd } from './write-grasp.js';
export { writeJson } from './write-json.js';
export { writePatternCsv } from './write-pattern-csv.js';
