import { define } from '../../base/define.js';
import { ReflectorForm } from './form.js';

define('reflector-form', ReflectorForm);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-form': ReflectorForm;
  }
}

export { ReflectorForm };
