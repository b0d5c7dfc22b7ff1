import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { spawnManager } from '../set-up.js';
import { ROOT } from '../workspace.js';

/** Nothing of the script that started us may leak into what a user would do in a fresh shell. */
const FROM_THIS_SCRIPT =
  /^(INIT_CWD|NODE_PATH|npm_(?!config_)|npm_config_(local_prefix|user_agent))/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !FROM_THIS_SCRIPT.test(name)),
);

function outputOf(label: string, result: SpawnSyncReturns<string>): string {
  if (result.status === 0) return result.stdout;
  throw new Error(`${label} failed:\n${result.error?.message ?? result.stdout + result.stderr}`);
}

/** Runs npm, npx or pnpm, which must succeed, and gives its standard output. */
export function manager(command: string, args: string[], cwd: string): string {
  return outputOf(`${command} ${args.join(' ')}`, spawnManager(command, args, { cwd, env }));
}

/** Runs a program, which must succeed, and gives its standard output. */
export function execute(program: string, args: string[], cwd: string): string {
  return outputOf(args.join(' '), spawnSync(program, args, { cwd, env, encoding: 'utf8' }));
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Makes an empty project, and installs into it with npm. */
export function installInto(folder: string, specs: string[]): string {
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  manager('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs], folder);
  return folder;
}

/** The names of the packages that arrived. */
export function installedNames(folder: string): string[] {
  const modules = join(folder, 'node_modules');
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(modules, name)).map((own) => `${name}/${own}`) : name,
    );
}

/**
 * Compiles a user's TypeScript strictly, the packages' own declarations included, runs it, and
 * gives what it prints.
 */
export function compileAndRun(folder: string, source: string): string {
  writeFiles(folder, { 'use.ts': source });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  execute(process.execPath, [tsc, ...options, 'use.ts'], folder);
  return execute(process.execPath, ['use.js'], folder).trim();
}
