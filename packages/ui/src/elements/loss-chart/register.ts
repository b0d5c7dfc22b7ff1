import { define } from '../../base/define.js';
import { ReflectorLossChart } from './loss-chart.js';

define('reflector-loss-chart', ReflectorLossChart);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-loss-chart': ReflectorLossChart;
  }
}

export { ReflectorLossChart };
