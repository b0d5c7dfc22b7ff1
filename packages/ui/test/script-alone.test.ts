import { physicalOptics } from '@reflector/core';
import { range } from 'd3-array';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { download, settled, useBrowser } from './browser.js';
import { DISH, DISH_ATTRIBUTES, NAMES, PACKAGE, tag } from './embedded.js';
import { serve } from './site.js';

/** With `design`, the elements of 0.1.0, whose sites serve reflector.js alone. */
const RELEASED = [
  'budget-chart',
  'dish',
  'feed-chart',
  'form',
  'loss-chart',
  'pattern-chart',
  'pattern-map',
  'summary',
  'surface-map',
  'template',
  'tolerance-chart',
  'trade-map',
];

const newPage = useBrowser();

async function open(files: string[], markup: string) {
  const site = await serve();
  onTestFinished(site.close);
  for (const name of files) site.pages.set(name, readFileSync(join(PACKAGE, 'dist', name), 'utf8'));
  site.pages.set('index.html', `<!doctype html>${markup}`);
  const page = await newPage({}, /404/);
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(site.url);
  return { page, askedForMore: () => asked.some((url) => url.endsWith('reflector-more.js')) };
}

it.each(['module', 'text/javascript'])(
  'alone, as %s, defines every element at once and runs those of 0.1.0',
  async (type) => {
    const { page, askedForMore } = await open(
      ['reflector.js'],
      `<script type="${type}" src="reflector.js"></script>
      <script type="${type}">
        window.missing = ${JSON.stringify(NAMES)}.filter((name) => !customElements.get('reflector-' + name));
      </script>
      ${tag('design', DISH_ATTRIBUTES, RELEASED.map((name) => tag(name)).join(''))}`,
    );
    expect(await page.evaluate(() => window.missing)).toEqual([]);
    await settled(page);
    expect(await page.locator('.refusal').count()).toBe(0);
    expect(await page.textContent('#loss')).toBe('0.099');
    for (const name of RELEASED.filter((one) => /chart|map|template/.test(one))) {
      const paths = page.locator(`reflector-${name} .drawing path`);
      expect(await paths.count(), name).toBeGreaterThan(2);
    }
    await page.waitForSelector('[data-painter=canvas]');
    const dxf = await download(page.getByRole('button', { name: 'DXF' }));
    expect(dxf.text).toContain('ENTITIES');
    expect(askedForMore()).toBe(false);
  },
);

it.each(['reflector-more.js', 'reflector-3d.js'])(
  'fills a shell from %s, and keeps what it was given meanwhile',
  async (file) => {
    const { page, askedForMore } = await open(
      ['reflector.js', file],
      `<script type="module" src="reflector.js"></script>${tag('summary')}`,
    );
    await settled(page);
    expect(askedForMore()).toBe(false);
    const seen = await page.evaluate(async (design) => {
      const make = () => document.createElement('reflector-feed-pattern');
      const [shown, apart] = [make(), make()];
      const hasProperty = 'design' in shown;
      shown.design = design;
      apart.setAttribute('design', JSON.stringify({ ...design, gores: 12 }));
      const host = document.body.appendChild(document.createElement('div'));
      host.attachShadow({ mode: 'open' }).append(shown);
      await shown.updateComplete;
      const late = make();
      late.setAttribute('design', JSON.stringify({ ...design, gores: 14 }));
      return [hasProperty, ...[shown, apart, late].map((element) => element.design.gores)];
    }, DISH);
    expect(seen).toEqual([true, 30, 12, 14]);
    // The workers that ran the summary lack this element's job.
    await page.getByText('Rim 53.1°').waitFor();
  },
);

const GAUSSIAN = { kind: 'gaussian', taperDb: 10 };
const SMALL = { ...DISH, gores: 12, frequency: 6e9 };
const withDesign = (design: object, content: string) =>
  `<script type="module" src="reflector.js"></script>${tag('design', `design='${JSON.stringify(design)}'`, content)}`;
const SOLVED = ['summary', 'pattern-chart', 'pattern-map', 'feed-chart', 'budget-chart']
  .map((name) => tag(name))
  .join('');

it.each([
  [
    'a bent umbrella',
    {
      feed: GAUSSIAN,
      feedPosition: 'best',
      blockageDiameter: 0.05,
      surface: { ribTipErrors: range(12).map((rib) => 0.001 * Math.sin(rib)) },
    },
  ],
  [
    'an offset dish',
    { feed: GAUSSIAN, gores: 'solid', offset: 0.3, feedPosition: [0.01, 0, 0.25] },
  ],
])('alone, solves %s, as 0.1.0 did', async (_, change) => {
  const { page, askedForMore } = await open(
    ['reflector.js'],
    withDesign({ ...SMALL, ...change }, SOLVED),
  );
  await settled(page);
  expect(await page.locator('.refusal').count()).toBe(0);
  expect(askedForMore()).toBe(false);
});

it
  .runIf(process.env.REFLECTOR_LONG)
  .each([
    { subreflector: { diameter: 0.15, fociDistance: 0.13, vertexDistance: 0.06 } },
    { struts: { count: 3, diameter: 0.01, footRadius: 0.2 } },
    { edgeDiffraction: true },
    { feed: { ...GAUSSIAN, nearField: true } },
  ])('loads the rest of the solver for %j, and agrees with the library', async (change) => {
  const design = { ...SMALL, feed: GAUSSIAN, ...change };
  const { page } = await open(['reflector.js', 'reflector-more.js'], withDesign(design, SOLVED));
  await settled(page);
  expect(await page.locator('.refusal').count()).toBe(0);
  const shown = parseFloat(await page.textContent('#gain'));
  expect(Math.abs(shown - physicalOptics(design).directivityDbi)).toBeLessThan(0.0051);
});

it('names the file that a subreflector needs, and shows no gain without it', async () => {
  const markup = `<script type="module" src="reflector.js"></script>${tag('summary', `${DISH_ATTRIBUTES} subreflector="cassegrain"`)}`;
  const { page } = await open(['reflector.js'], markup);
  await page.getByText('needs the reflector-more.js').first().waitFor();
  expect((await page.locator('#gain').allTextContents()).join()).not.toMatch(/\d/);
});

it('loads the rest of the solver for a feed that is out of place at random', async () => {
  const chart = tag('tolerance-chart', 'axial-error="1 mm" trials="50"');
  const { page, askedForMore } = await open(
    ['reflector.js', 'reflector-more.js'],
    withDesign(SMALL, chart),
  );
  await settled(page);
  expect(await page.locator('.refusal').count()).toBe(0);
  expect(askedForMore()).toBe(true);
});
