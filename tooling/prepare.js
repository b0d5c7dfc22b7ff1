// Makes the root an installable package, for `npm install git+…` and `npm pack`: builds the
// packages without pnpm, and gathers them in dist.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join, relative, sep } from 'node:path';
import { setUp } from './set-up.js';
import { readManifest, RELEASED, ROOT } from './workspace.js';

const DIST = join(ROOT, 'dist');
const OWN_IMPORT = /\b(from\s*|import\s*\(?|\.resolve\(\s*)(['"])(@reflector\/\w+)([^'"]*)\2/g;

/** `prepare` also runs for an install in the checkout itself, which needs none of this. */
function isWanted() {
  const { npm_command: command, INIT_CWD: typedIn = ROOT } = process.env;
  return command === 'pack' || realpathSync(typedIn) !== realpathSync(ROOT);
}

/** Lets the packages find each other where npm, which knows no workspace here, did the install. */
function link() {
  for (const folder of RELEASED) {
    const path = join(ROOT, 'node_modules', readManifest(folder).name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(join(ROOT, folder), path, 'junction');
  }
}

/** @param {string} folder */
function build(folder) {
  process.env.PATH = [join(ROOT, folder, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const { status } = spawnSync(readManifest(folder).scripts.build, {
    cwd: join(ROOT, folder),
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error(`${folder} did not build`);
}

/** The file in dist that an import of one of our packages means. @param {string} name @param {string} subpath */
function gatheredFile(name, subpath) {
  const folder = RELEASED.find((candidate) => readManifest(candidate).name === name) ?? '';
  const entry = readManifest(folder).exports?.[`.${subpath}`] ?? `.${subpath}`;
  const file = join(DIST, folder, typeof entry === 'string' ? entry : entry.default);
  return existsSync(file) ? file : undefined;
}

/** @param {string} file */
function makeImportsRelative(file) {
  const code = readFileSync(file, 'utf8').replace(OWN_IMPORT, (all, lead, quote, name, subpath) => {
    const target = gatheredFile(name, subpath);
    if (!target) return all;
    return `${lead}${quote}./${relative(dirname(file), target).replaceAll(sep, '/')}${quote}`;
  });
  writeFileSync(file, code);
}

function gather() {
  rmSync(DIST, { recursive: true, force: true });
  for (const folder of RELEASED) {
    const { files, version, sideEffects } = readManifest(folder);
    for (const name of files) {
      cpSync(join(ROOT, folder, name), join(DIST, folder, name), { recursive: true });
    }
    const manifest = { type: 'module', version, sideEffects };
    writeFileSync(join(DIST, folder, 'package.json'), `${JSON.stringify(manifest)}\n`);
  }
  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    if (/\.(js|d\.ts)$/.test(name)) makeImportsRelative(join(DIST, name));
  }
}

const isPnpmInstall =
  process.env.npm_config_user_agent?.startsWith('pnpm') && process.env.npm_command !== 'pack';
if (!isPnpmInstall && isWanted()) {
  if (!existsSync(join(ROOT, 'node_modules'))) setUp();
  if (!existsSync(join(ROOT, 'node_modules/.pnpm'))) link();
  RELEASED.forEach(build);
  gather();
}
