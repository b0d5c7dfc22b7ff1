import { define } from '../../base/define.js';
import { ReflectorToleranceChart } from './tolerance-chart.js';

define('reflector-tolerance-chart', ReflectorToleranceChart);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-tolerance-chart': ReflectorToleranceChart;
  }
}

export { ReflectorToleranceChart };
