export { designFromSurvey } from './design-from-survey.js';
export { fitSurvey } from './fit-survey.js';
export type * from './survey-fit.js';
