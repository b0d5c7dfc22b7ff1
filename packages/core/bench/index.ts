// Times the built package, on one thread.
import { benchBoresight } from './boresight.js';
import { benchPatterns } from './patterns.js';
import { benchTolerance } from './tolerance.js';

benchBoresight();
benchPatterns();
benchTolerance();
