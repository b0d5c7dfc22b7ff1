import { readdirSync } from 'node:fs';
import { bundle, bundleToText, pathOf, virtualModule, WORKER_SOURCE } from './bundle.js';

/**
 * The build for bundlers. Dependencies stay imports, and the worker travels as text, which every
 * bundler and every origin can start.
 */
export async function buildModules() {
  const worker = await bundleToText({ input: pathOf('src/work/worker.ts') });
  const registrations = readdirSync(pathOf('src/elements'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => pathOf(`src/elements/${name}/register.ts`));
  return bundle({
    input: [pathOf('src/index.ts'), ...registrations],
    external: /^(@reflector\/|@lit\/|lit\b|d3-|three\b|comlink$)/,
    plugins: [virtualModule(WORKER_SOURCE, `export default ${JSON.stringify(worker)};`)],
    output: {
      format: 'es',
      preserveModules: true,
      preserveModulesRoot: pathOf('src'),
      entryFileNames: '[name].js',
    },
    write: true,
  });
}
