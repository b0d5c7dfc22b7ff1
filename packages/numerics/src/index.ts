export * from './least-squares/index.js';
