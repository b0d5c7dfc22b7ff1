import { cpSync, existsSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../workspace.js';
import { checkScriptTag, checkViteApp } from './page.js';
import { execute, installInto } from './project.js';
import {
  useClosedForm,
  useCommand,
  useCore,
  useElementTypes,
  useFormats,
  useNumerics,
} from './uses.js';

/** Commits a copy of the working tree, so that changes not yet committed are checked too. */
function copyAsRepository(folder: string): void {
  const listing = execute('git', ['ls-files', '-z', '-co', '--exclude-standard'], ROOT);
  for (const file of listing.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  execute('git', ['init', '--quiet'], folder);
  execute('git', ['add', '.'], folder);
  execute(
    'git',
    [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Copy'],
    folder,
  );
}

/** The checks of an install from a git URL, by name. The first one installs, in `scratch`. */
export function gitUrlChecks(scratch: string): Record<string, () => void | Promise<void>> {
  const repository = join(scratch, 'repository');
  const folder = join(scratch, 'from-git');
  return {
    'a git URL gives core, its types and the command'() {
      copyAsRepository(repository);
      installInto(folder, [`@reflector/core@git+${pathToFileURL(repository).href}`]);
      useCore(folder);
      useCommand(folder);
    },
    async 'it gives the other packages and the script-tag bundle by subpath'() {
      useNumerics(folder, '@reflector/core/numerics');
      useFormats(folder, '@reflector/core/formats');
      useElementTypes(folder, '@reflector/core/ui');
      await useClosedForm(folder);
      await checkViteApp(folder, '@reflector/core/ui');
      const resolve = "require.resolve('@reflector/core/ui/reflector.js')";
      const script = execute(process.execPath, ['--print', resolve], folder).trim();
      await checkScriptTag(folder, relative(folder, script).replaceAll(sep, '/'));
    },
  };
}
