import { testConfig } from './vitest.js';

// One test runs a whole page of the manual.
export default testConfig({ testTimeout: 600_000 });
