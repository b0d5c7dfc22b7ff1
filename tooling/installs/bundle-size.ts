import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { writeFiles } from './project.js';

/** The gzipped bytes of a minified bundle that imports only `name` from @reflector/core. */
export async function gzippedSize(root: string, name: string): Promise<number> {
  writeFiles(root, {
    'one.js': `import { ${name} } from '@reflector/core'; console.log(${name});`,
  });
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: join(root, 'one.js') } },
  })) as Rolldown.RolldownOutput;
  return gzipSync(output[0].code).length;
}
