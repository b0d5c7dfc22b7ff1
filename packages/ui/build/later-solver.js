// Keeps the solver's parts for the whole antenna out of reflector.js. What imports one of them gets
// functions that pass each call on, and the later jobs bring the real ones. A job waits for those
// where src/work/jobs/on-demand.ts says so.
import { pathToFileURL } from 'node:url';
import { pathOf } from './bundle.js';

/** Modules of core that only a subreflector, struts, edges, a near field or a moved feed call. */
const LATER = [
  'feeds/gaussian-beam',
  'feeds/spherical/table-near-field',
  'optics/bodies/strut-currents',
  'optics/bodies/subreflector-body',
  'optics/sources/fringe-field',
  'optics/sources/returned-light',
  'optics/sources/ring-field',
  'optics/sources/subreflector-light',
  'pattern/rough-parts',
  'studies/tolerance/moved-field',
];
const [TABLE, FILLER, STAND_IN] = ['\0solver-parts', '\0whole-solver', '\0stand-in:'];

const indexOf = (id) => LATER.findIndex((name) => id.endsWith(`/dist/${name}.js`));

async function standIn(file) {
  const exported = Object.entries(await import(pathToFileURL(file).href));
  const lines = exported.map(([name, value]) => {
    if (typeof value !== 'function') throw new Error(`${name} of ${file} must be a function`);
    return `export const ${name} = (...args) => parts[${indexOf(file)}].${name}(...args);`;
  });
  return `import { parts } from '${TABLE}';${lines.join('')}`;
}

async function filler(resolve) {
  const { id: entry } = await resolve('@reflector/core');
  const lines = LATER.map((name, i) => {
    const file = JSON.stringify(entry.replace(/index\.js$/, `${name}.js`));
    return `import * as part${i} from ${file}; parts[${i}] = part${i};`;
  });
  return `import { parts } from '${TABLE}';${lines.join('')}`;
}

export const laterSolver = {
  name: 'later-solver',
  enforce: 'pre',
  async resolveId(source, importer = '') {
    if (source === TABLE || source === FILLER) return source;
    if (importer === FILLER || indexOf(importer) >= 0) return undefined;
    const found = await this.resolve(source, importer);
    return found && indexOf(found.id) >= 0 ? STAND_IN + found.id : found;
  },
  load(id) {
    if (id === TABLE) return 'export const parts = [];';
    if (id === FILLER) return filler((name) => this.resolve(name, pathOf('src/index.ts')));
    return id.startsWith(STAND_IN) ? standIn(id.slice(STAND_IN.length)) : undefined;
  },
  transform: (code, id) =>
    id.endsWith('/later-jobs.ts') ? `import '${FILLER}';${code}` : undefined,
};
