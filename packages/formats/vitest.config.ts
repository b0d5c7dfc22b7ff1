import { testConfig } from '../../tooling/vitest.js';

export default testConfig({ testTimeout: 120_000 });
