import { define } from '../../base/define.js';
import { ReflectorDesign } from './design.js';

define('reflector-design', ReflectorDesign);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-design': ReflectorDesign;
  }
}

export { ReflectorDesign };
