import { define } from '../../base/define.js';
import { ReflectorSurfaceMap } from './surface-map.js';

define('reflector-surface-map', ReflectorSurfaceMap);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-surface-map': ReflectorSurfaceMap;
  }
}

export { ReflectorSurfaceMap };
