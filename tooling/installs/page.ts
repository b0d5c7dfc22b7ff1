import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../browser.js';
import { writeFiles } from './project.js';

const SUMMARY =
  '<reflector-summary diameter="50 cm" f-over-d="0.5" gores="30" frequency="35.75 GHz" taper="10"></reflector-summary>';

/** The loss of that dish by physical optics, which only the worker can have computed. */
const PO_LOSS = /\b0\.(099|10) dB/;

async function expectSummary(root: string, outDir: string): Promise<void> {
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(String(server.resolvedUrls?.local[0]));
    await page.getByText(PO_LOSS).first().waitFor({ state: 'attached', timeout: 60_000 });
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Builds a small Vite app that imports `specifier`, and sees it compute in a browser. */
export async function checkViteApp(root: string, specifier: string): Promise<void> {
  writeFiles(root, {
    'index.html': `<!doctype html><script type="module" src="main.js"></script>${SUMMARY}`,
    'main.js': `import '${specifier}';`,
  });
  await build({ root, configFile: false, logLevel: 'error' });
  await expectSummary(root, 'dist');
}

/** The same for a blank page with a script tag. `script` is a path within `root`. */
export async function checkScriptTag(root: string, script: string): Promise<void> {
  writeFiles(root, {
    'index.html': `<!doctype html><script type="module" src="${script}"></script>${SUMMARY}`,
  });
  await expectSummary(root, '.');
}
