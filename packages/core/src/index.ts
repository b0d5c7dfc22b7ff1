export { ReflectorError, type ErrorCode, type ErrorPlace } from './error.js';
export type { WorkOptions } from './progress.js';
export type { Warning } from './warning.js';
export { wavelength } from './wave.js';

export type * from './design/design.js';
export { LIMITS } from './design/limits.js';
export { mergeDesign, parseDesign } from './design/parse-design.js';
export { formatQuantity, formatWithin, parseQuantity, type Dimension } from './design/quantity.js';
export { SWEEP_DIMENSIONS, varyDesign, type SweepQuantity } from './design/vary-design.js';

export {
  effectiveArea,
  pedestalTaper,
  uniformBestFit,
  weightedRms,
  type Paraboloid,
  type Taper,
} from './models/best-fit.js';
export {
  closedFormLossDb,
  closedFormRms,
  obliquityFactor,
  optimalFeedHeight,
  ruzeLossDb,
  umbrellaHeight,
} from './models/closed-form.js';
export type { Umbrella } from './models/dish.js';
export { refinedLoss } from './models/refined.js';

export { analyze } from './studies/analyze.js';
export { feedScan, type FeedScan } from './studies/feed-scan.js';
export { physicalOptics } from './studies/physical-optics.js';
export { quickModels } from './studies/quick-models.js';
export { sweep, type Sweep, type SweepRequest, type SweepRow } from './studies/sweep.js';
export { size, type SizedQuantity, type SizeRequest, type Sizing } from './sizing/size.js';

export { allowableRibError, type AllowableRibError } from './tolerance/allowable-rib-error.js';
export type { Tolerance } from './tolerance/statistics.js';
export { tolerance, type ToleranceRequest } from './tolerance/tolerance.js';

export { farField } from './pattern/far-field.js';

export type * from './pattern/far-field-types.js';
export type * from './studies/analysis.js';

export * from './feeds/table/index.js';
export * from './geometry/index.js';
export * from './survey/index.js';
