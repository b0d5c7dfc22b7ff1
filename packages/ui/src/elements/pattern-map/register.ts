import { define } from '../../base/define.js';
import { ReflectorPatternMap } from './pattern-map.js';

define('reflector-pattern-map', ReflectorPatternMap);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-pattern-map': ReflectorPatternMap;
  }
}

export { ReflectorPatternMap };
