export { ReflectorBudgetChart } from './elements/budget-chart/register.js';
export { ReflectorDesign } from './elements/design/register.js';
export { ReflectorDish } from './elements/dish/register.js';
export { ReflectorFeedChart } from './elements/feed-chart/register.js';
export { ReflectorForm } from './elements/form/register.js';
export { ReflectorLossChart } from './elements/loss-chart/register.js';
export { ReflectorPatternChart } from './elements/pattern-chart/register.js';
export { ReflectorPatternMap } from './elements/pattern-map/register.js';
export { ReflectorSummary } from './elements/summary/register.js';
export { ReflectorSurfaceMap } from './elements/surface-map/register.js';
export { ReflectorTemplate } from './elements/template/register.js';
export { ReflectorToleranceChart } from './elements/tolerance-chart/register.js';
export { ReflectorTradeMap } from './elements/trade-map/register.js';

export type {
  ReflectorAnalysisEvent,
  ReflectorChangeEvent,
  ReflectorErrorEvent,
} from './base/events.js';
