import { define } from '../../base/define.js';
import { ReflectorTradeMap } from './trade-map.js';

define('reflector-trade-map', ReflectorTradeMap);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-trade-map': ReflectorTradeMap;
  }
}

export { ReflectorTradeMap };
