import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';

/** A built package's exports with their types, and the types that those mention. */
export function reportExports(folder: string): string {
  const projectFolder = join(ROOT, folder);
  const reportFolder = mkdtempSync(join(tmpdir(), 'reflector-api-'));
  const entry = join(projectFolder, 'dist/index.d.ts');
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const silent = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder,
        reportTempFolder: reportFolder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    const report = readFileSync(join(reportFolder, 'report.api.md'), 'utf8');
    // Whether a name has a comment is no part of what programs rely on.
    return report
      .slice(report.indexOf('```ts'))
      .replace(/^ *\/\/ (@public|\(undocumented).*\n/gm, '');
  } finally {
    rmSync(reportFolder, { recursive: true });
  }
}
