export { readSurvey, type SurveyFile, type SurveyOptions } from './read-survey.js';
