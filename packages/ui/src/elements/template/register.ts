import { define } from '../../base/define.js';
import { ReflectorTemplate } from './template.js';

define('reflector-template', ReflectorTemplate);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-template': ReflectorTemplate;
  }
}

export { ReflectorTemplate };
