import { define } from '../../base/define.js';
import { ReflectorBudgetChart } from './budget-chart.js';

define('reflector-budget-chart', ReflectorBudgetChart);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-budget-chart': ReflectorBudgetChart;
  }
}

export { ReflectorBudgetChart };
