import { define } from '../../base/define.js';
import { ReflectorFeedChart } from './feed-chart.js';

define('reflector-feed-chart', ReflectorFeedChart);

declare global {
  interface HTMLElementTagNameMap {
    'reflector-feed-chart': ReflectorFeedChart;
  }
}

export { ReflectorFeedChart };
