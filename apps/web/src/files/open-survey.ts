import {
  designFromSurvey,
  formatQuantity,
  formatWithin,
  parseDesign,
  ReflectorError,
  type Design,
  type SurveyFit,
} from '@reflector/core';
import { html } from 'lit';
import type { Store } from '../state/store.js';
import { runTask } from './run-task.js';
import { download } from './save.js';
import type { Picked } from './tasks.js';
import { whileBusy } from './while-busy.js';

const UNITS = ['mm', 'cm', 'm', 'in', 'ft'];

const millimeters = (length: number, uncertainty: number): string =>
  `${formatWithin(1000 * length, 1000 * uncertainty, 3)} mm`;

function describeFit({ points, paraboloid, umbrella, outliers }: SurveyFit): string {
  const rms = formatQuantity((umbrella ?? paraboloid).rms, 'length', 2);
  const found = umbrella
    ? `${umbrella.gores} ribs of focal length ${millimeters(umbrella.ribFocalLength, umbrella.uncertainty.ribFocalLength)}`
    : `a paraboloid of focal length ${millimeters(paraboloid.focalLength, paraboloid.uncertainty.focalLength)}`;
  const left = outliers.length ? ` Outliers left out: ${outliers.length}.` : '';
  return `${points} points fit ${found}, to ${rms} rms.${left}`;
}

/** A survey's unit is never guessed. */
function askUnit(store: Store, file: Picked): void {
  const buttons = UNITS.map((unit) => {
    const choose = (): Promise<void> =>
      whileBusy(store, file.name, (signal) => openSurvey(store, file, signal, unit));
    return html`<button type="button" @click=${choose}>${unit}</button>`;
  });
  store.tell({
    tone: 'info',
    text: `${file.name} names no unit. Which is it in?`,
    controls: buttons,
  });
}

/** The fitted dish, with what a survey cannot tell taken from the design. */
function asBuilt(
  fit: SurveyFit,
  { frequency, feed, polarization, mesh, blockageDiameter }: Design,
): Design {
  const blockage =
    blockageDiameter && blockageDiameter < fit.paraboloid.diameter ? { blockageDiameter } : {};
  return parseDesign({
    ...designFromSurvey(fit),
    frequency,
    feed,
    polarization,
    mesh,
    ...blockage,
  });
}

/** Fits a survey, and makes the dish as built the design. */
export async function openSurvey(
  store: Store,
  file: Picked,
  signal: AbortSignal,
  unit?: string,
): Promise<void> {
  const read = await runTask('readSurvey', [file, unit], signal).catch((error: unknown) => {
    if (unit === undefined && error instanceof ReflectorError && error.path === 'unit')
      return undefined;
    throw error;
  });
  if (!read) {
    askUnit(store, file);
    return;
  }
  const { fit, warnings, report } = read;
  const details = warnings.map(({ message }) => message);
  let outcome = `The design is now the dish in ${file.name}, as built.`;
  try {
    store.set({ design: asBuilt(fit, store.state.design) });
  } catch (error) {
    // The fit is worth having even where no design can hold it.
    if (!(error instanceof ReflectorError)) throw error;
    outcome = `${file.name} was fitted, but the design is unchanged.`;
    details.unshift(`Why: ${error.message}`);
  }
  const saveReport = (): void => {
    download('reflector-fit.json', report);
  };
  store.tell({
    tone: 'info',
    text: `${outcome} ${describeFit(fit)}`,
    details,
    controls: html`<button type="button" @click=${saveReport}>
      Download the fit${fit.umbrella ? ', with each rib’s adjustment' : ''}
    </button>`,
  });
}
