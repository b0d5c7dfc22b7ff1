import { define } from '../../base/define.js';
import { ReflectorDish } from './dish.js';

define('reflector-dish', ReflectorDish);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-dish': ReflectorDish;
  }
}

export { ReflectorDish };
