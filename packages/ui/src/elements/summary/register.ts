import { define } from '../../base/define.js';
import { ReflectorSummary } from './summary.js';

define('reflector-summary', ReflectorSummary);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-summary': ReflectorSummary;
  }
}

export { ReflectorSummary };
