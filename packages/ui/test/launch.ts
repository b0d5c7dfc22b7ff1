import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { launchOptions } from '../../../tooling/browser.js';

/**
 * Firefox ESR lacks commands of WebDriver BiDi that our Playwright sends, so it is driven by
 * playwright-core 1.55, from the folder in which that was installed.
 */
function launchFirefox(executablePath: string): Promise<Browser> {
  const folder = process.env.REFLECTOR_DRIVER;
  if (!folder) throw new Error('Set REFLECTOR_DRIVER to a folder with playwright-core@1.55 in it.');
  const { _bidiFirefox } = createRequire(resolve(folder, 'package.json'))('playwright-core');
  // It has WebGL only in a window.
  return _bidiFirefox.launch({ executablePath, headless: !process.env.DISPLAY });
}

/**
 * Chromium as it runs without a graphics card: emulating one for the whole page is far slower. Or
 * the Firefox whose path is in REFLECTOR_BROWSER.
 */
export async function launch(): Promise<Browser> {
  if (process.env.REFLECTOR_BROWSER) return launchFirefox(process.env.REFLECTOR_BROWSER);
  const { args = [], ...options } = await launchOptions();
  return chromium.launch({ ...options, args: [...args, '--disable-gpu-compositing'] });
}
