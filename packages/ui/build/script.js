import { createHash } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { minifySync } from 'vite';
import { bundle, bundleToText, pathOf, virtualModule, WORKER_SOURCE } from './bundle.js';
import { laterSolver } from './later-solver.js';
import { link, start } from './loader.js';
import { defineShell } from './shell.js';
import { trimmings } from './trimmings.js';

/**
 * These elements, and each module named later-….ts, are in the file that loads on demand. What
 * 0.1.0 could do must stay out of it: sites serve that release's reflector.js alone.
 */
const ON_DEMAND = [
  'band-chart',
  'comparison',
  'feed-pattern',
  'noise-chart',
  'optimizer',
  'rib-table',
  'section',
];
const MORE_FILE = 'reflector-more.js';
const THREE_FILE = 'reflector-3d.js';
const NOTICE = `/*! Reflector (MIT). Includes Lit (BSD-3-Clause, (c) Google LLC), Comlink (Apache-2.0, (c) Google Inc.),
D3 (ISC, (c) Mike Bostock) with ColorBrewer's colors (Apache-2.0, (c) Cynthia Brewer, Mark Harrower and The
Pennsylvania State University), Valibot (MIT, (c) Fabian Hiller) and fastest-levenshtein (MIT, (c) Kasper
Unn Weihe). */
`;

/** A classic script is read in its page's charset, so only ASCII means the same everywhere. */
const toAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function write(name, code) {
  writeFileSync(pathOf(`dist/${name}`), toAscii(code));
  const types = name === 'reflector.js' ? "import './index.js';\n" : 'export {};\n';
  writeFileSync(pathOf(`dist/${name.replace(/js$/, 'd.ts')}`), types);
}

/** The elements and the worker as CommonJS chunks, which share all that they have in common. */
function buildChunks(names) {
  const entry = (id, elements) => {
    const lines = elements.map((name) => {
      const file = JSON.stringify(pathOf(`src/elements/${name}/register.ts`));
      return ON_DEMAND.includes(name) ? `export * from ${file};` : `import ${file};`;
    });
    return virtualModule(id, lines.join(''));
  };
  const threeApart = {
    name: 'three-apart',
    enforce: 'pre',
    resolveId: (id) =>
      id.endsWith('/webgl-painter.js')
        ? { id: `./${THREE_FILE}`, external: 'absolute' }
        : undefined,
  };
  const first = names.filter((name) => !ON_DEMAND.includes(name));
  return bundle({
    input: { first: 'virtual:first', rest: 'virtual:rest', worker: pathOf('src/work/worker.ts') },
    plugins: [
      entry('virtual:first', first),
      entry('virtual:rest', names),
      virtualModule(WORKER_SOURCE, 'export default () => REFLECTOR_WORKER();'),
      threeApart,
      ...trimmings,
      laterSolver,
    ],
    output: {
      format: 'cjs',
      minify: true,
      comments: false,
      entryFileNames: '[name]',
      chunkFileNames: '[name]',
      minifyInternalExports: true,
    },
  });
}

/** The chunks that `name` leads to, but through those that `isLeftOut` names. */
function reach(chunks, name, isLeftOut = () => false, found = new Set()) {
  const chunk = chunks.find(({ fileName }) => fileName === name);
  if (!chunk || found.has(chunk) || isLeftOut(name)) return found;
  found.add(chunk);
  for (const next of [...chunk.imports, ...chunk.dynamicImports]) {
    reach(chunks, next, isLeftOut, found);
  }
  return found;
}

/** What must be known of an element before its code is there, read from the build for bundlers. */
async function shellOf(name) {
  const module = await import(`../dist/elements/${name}/register.js`);
  const [[className, { observedAttributes, elementProperties }]] = Object.entries(module);
  const properties = [...elementProperties.keys()];
  return { tag: `reflector-${name}`, className, attributes: observedAttributes, properties };
}

const idOf = ({ fileName }) => `./${fileName}`;

/** Minified once more as a function, so that nothing in it looks like CommonJS to other tools. */
function functionOf({ code }) {
  const wrapped = minifySync('chunk.js', `chunk = function (exports, require) {${code}\n}`).code;
  return wrapped.replace(/^chunk=|;?\s*$/g, '');
}

const tableOf = (chunks) =>
  `{${chunks.map((chunk) => `"${idOf(chunk)}":${functionOf(chunk)}`).join()}}`;

/**
 * The build for a script tag: reflector.js, and two files that it loads when they are needed.
 *
 * The page and the worker both need the solver, and it should be downloaded once. So each chunk is
 * a function. The page calls it, and the worker is started from its text. Neither needs `eval`.
 */
export async function buildScript() {
  const names = readdirSync(pathOf('src/elements'));
  const chunks = await buildChunks(names);
  const isLater = (name) => name.startsWith('later-');
  const first = [...reach(chunks, 'worker', isLater, reach(chunks, 'first', isLater))];
  const more = tableOf(chunks.filter((chunk) => !first.includes(chunk)));
  const key = `reflector ${createHash('sha256')
    .update(chunks.map(({ code }) => code).join())
    .digest('hex')
    .slice(0, 12)}`;
  const shells = await Promise.all(ON_DEMAND.map(shellOf));
  const plan = { key, file: MORE_FILE, spare: THREE_FILE, shells };
  const opening = `const link = ${link};
    const workerSources = [];
    const REFLECTOR_WORKER = () => {
      const names = ${JSON.stringify([...reach(chunks, 'worker')].map(idOf))}.filter((name) => chunks[name]);
      const table = () => names.map((name) => '"' + name + '":' + chunks[name]);
      return (workerSources[names.length] ??= '(' + link + ')({' + table() + '})("./worker")');
    };
    (${start})({ link, defineShell: ${defineShell} }, chunks, ${JSON.stringify(plan)}, (name) => import('./' + name));`;
  const { code } = minifySync('opening.js', opening, { module: false });
  const script = `const chunks = ${tableOf(first)};${code}`;

  write('reflector.js', `${NOTICE}if (typeof document < 'u') {${script}\n}\n`);
  const handOver = `${NOTICE}(globalThis[Symbol.for('${key}')] ??= []).push(${more});\n`;
  write(MORE_FILE, handOver);
  // A site that serves only reflector.js and this file must keep all its elements.
  const input = pathOf('src/elements/dish/webgl-painter.ts');
  write(THREE_FILE, `${await bundleToText({ input, format: 'es' })}\n${handOver}`);
}
