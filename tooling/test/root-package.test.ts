import { expect, test } from 'vitest';
import { readManifest, RELEASED } from '../workspace.js';

// An install from git gets the root package, which must stand in for all the others.
const root = readManifest('.');
const packages = RELEASED.map((folder) => ({ folder, ...readManifest(folder) }));

const thirdParty = (kind: 'dependencies' | 'devDependencies') =>
  packages
    .flatMap((manifest) => Object.entries(manifest[kind] ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'));

test('the root depends on exactly what the packages do', () => {
  expect(root.dependencies).toEqual(Object.fromEntries(thirdParty('dependencies')));
  for (const [name, range] of thirdParty('dependencies')) {
    expect(root.dependencies?.[name], name).toBe(range);
  }
});

test('the root has the tools that the packages build with', () => {
  const all = { ...root.dependencies, ...root.devDependencies };
  expect(all).toMatchObject(Object.fromEntries(thirdParty('devDependencies')));
  expect(JSON.stringify(all)).not.toContain('workspace:');
});

test("the root exports core's paths as its own, and the others' under their folders' names", () => {
  const expected = packages
    .filter(({ folder }) => folder.startsWith('packages/'))
    .flatMap(({ folder, exports = {} }) => {
      const prefix = folder === 'packages/core' ? '.' : folder.replace('packages', '.');
      const moved = JSON.parse(JSON.stringify(exports).replaceAll(':"./', `:"./dist/${folder}/`));
      return Object.entries(moved).map(([path, target]) => [prefix + path.slice(1), target]);
    })
    .filter(([path]) => !String(path).endsWith('/package.json'));
  expect(root.exports).toEqual({
    ...Object.fromEntries(expected),
    './package.json': './package.json',
  });
});

test('the root tells bundlers of the same side effects', () => {
  const expected = packages.flatMap(({ folder, sideEffects }) =>
    (Array.isArray(sideEffects) ? sideEffects : [])
      .filter((path) => path.startsWith('./dist/'))
      .map((path) => path.replace('./', `./dist/${folder}/`)),
  );
  expect(root.sideEffects).toEqual(expected);
});

test('all have one version', () => {
  expect(new Set(packages.map(({ version }) => version))).toEqual(new Set([root.version]));
});
