export { ReflectorError, type ErrorCode, type ErrorPlace } from './error.js';
export type { WorkOptions } from './progress.js';
export type { Warning } from './warning.js';
export { wavelength } from './wave.js';

export type * from './design/design.js';
export { LIMITS } from './design/limits.js';
export { mergeDesign, parseDesign } from './design/parse-design.js';
export { formatQuantity, formatWithin, parseQuantity, type Dimension } from './design/quantity.js';

export type * from './pattern/far-field-types.js';
export type * from './studies/analysis.js';

export * from './feeds/table/index.js';
export * from './geometry/index.js';
export * from './survey/index.js';
