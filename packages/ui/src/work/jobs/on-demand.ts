import type { JobRequest } from '../request.js';
import { jobs } from './jobs.js';

/**
 * Whether a job needs what a script tag loads on demand: one of the later jobs, or the solver's
 * parts for the whole antenna, which build/later-solver.js lists.
 */
export function needsLaterCode({ name, design, options }: JobRequest): boolean {
  const { subreflector, struts, edgeDiffraction, feed } = design;
  const { axialError, lateralError } = Object(options) as Record<string, unknown>;
  const nearField = 'nearField' in feed && feed.nearField;
  const parts = [subreflector, struts, edgeDiffraction, nearField, axialError, lateralError];
  return !(name in jobs) || parts.some(Boolean);
}
