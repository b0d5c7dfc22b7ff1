import { define } from '../../base/define.js';
import { ReflectorPatternChart } from './pattern-chart.js';

define('reflector-pattern-chart', ReflectorPatternChart);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-pattern-chart': ReflectorPatternChart;
  }
}

export { ReflectorPatternChart };
