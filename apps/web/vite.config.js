import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig } from 'vite';

const SCRIPTS = ['reflector.js', 'reflector-3d.js'];

const readScript = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`@reflector/ui/${name}`));

/** Puts the script-tag module beside the page, where the embed code points. */
const embedScripts = {
  name: 'embed-scripts',
  configureServer({ middlewares }) {
    for (const name of SCRIPTS) {
      middlewares.use(`/${name}`, (request, response) => {
        response.setHeader('Content-Type', 'text/javascript');
        response.setHeader('Access-Control-Allow-Origin', '*');
        response.end(readScript(name));
      });
    }
  },
  generateBundle() {
    for (const fileName of SCRIPTS) {
      this.emitFile({ type: 'asset', fileName, source: readScript(fileName) });
    }
  },
};

export default defineConfig({
  base: './',
  plugins: [embedScripts],
  worker: { format: 'es' },
  // Found late, these would make the development server reload the page.
  optimizeDeps: { entries: ['index.html', 'src/files/worker.ts'] },
  build: { target: 'es2022', chunkSizeWarningLimit: 800, license: { fileName: 'licenses.txt' } },
});
