export { browserTestConfig as default } from '../../tooling/vitest.js';
