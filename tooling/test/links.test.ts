import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../workspace.js';
import { PAGES, tokensOf } from './pages.js';

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path: string): string[] {
  return tokensOf(path)
    .flatMap((token) => (token.type === 'heading' ? [token.text.toLowerCase()] : []))
    .map((text) => text.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}

function linksOf(page: string): string[] {
  return tokensOf(join(ROOT, page))
    .flatMap((token) => {
      if (token.type === 'link' || token.type === 'image') return [token.href];
      const tags = token.type === 'html' ? token.raw : '';
      return [...tags.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, href]) => href);
    })
    .filter((href) => !/^[a-z]+:/.test(href));
}

test.each(PAGES)('the relative links of %s lead somewhere', (page) => {
  const broken = linksOf(page).filter((href) => {
    const [file, anchor] = decodeURI(href).split('#');
    const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
    if (!existsSync(target)) return true;
    return anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test('the README lists every page in docs', () => {
  const linked = linksOf('README.md').map((href) => href.split('#')[0]);
  expect(PAGES.filter((page) => page.startsWith('docs/') && !linked.includes(page))).toEqual([]);
});
