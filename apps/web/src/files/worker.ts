import { expose } from 'comlink';
import { perform } from './tasks.js';

expose(perform);
