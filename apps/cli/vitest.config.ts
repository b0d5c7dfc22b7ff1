import { testConfig } from '../../tooling/vitest.js';

// Every test starts the built command, some of them many times.
export default testConfig({ include: ['test/**/*.test.ts'], testTimeout: 180_000 });
