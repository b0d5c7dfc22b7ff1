import { sweep, type Model } from '@reflector/core';
import { writeJson } from '@reflector/formats';
import type { Command } from 'commander';
import { addDesignFlags, type DesignFlags } from '../design/design-flags.js';
import { loadDesignInput } from '../design/load-design.js';
import { separateSweptFlags } from '../design/swept-flags.js';
import { Flag, refuse } from '../input/flag.js';
import { splitList } from '../input/lists.js';
import { checkOutputFile, writeOutputFile } from '../output/files.js';
import { examples } from '../output/help.js';
import { printResult, printWarnings } from '../output/print.js';
import { withProgress } from '../output/progress.js';
import { MODELS } from '../reports/levels.js';
import { sweepCsv, sweepTable } from '../reports/sweep-report.js';

interface SweepFlags extends DesignFlags {
  model?: string;
  table?: boolean;
  out?: string;
  json?: boolean;
}

const RANGES_HELP = `
A flag that takes one number also takes a list (0.5,1,2), a range (10:60:5) or
both. Each value carries its own unit: 30GHz:40GHz:500MHz. The last flag runs
fastest, and a sweep of diameter keeps F/D.`;

function readModels(text: string): Model[] {
  return splitList(text).map(
    (name) =>
      MODELS.find((model) => model === name) ??
      refuse('--model', `expected any of ${MODELS.join(', ')}, but got "${name}"`),
  );
}

function run(file: string | undefined, flags: SweepFlags): void {
  const { out } = flags;
  const type =
    out === undefined ? undefined : checkOutputFile(out, ['.csv', '.json'], [file, flags.feed]);
  const { over, fixed } = separateSweptFlags(flags);
  if (Object.keys(over).length === 0) {
    refuse('sweep', 'expected a range or a list, such as --gores 10:60 or --diameter 0.5,1,2');
  }
  const models = flags.model === undefined ? undefined : readModels(flags.model);
  const design = loadDesignInput(file, fixed);
  const result = withProgress('Sweeping', (work) => sweep(design, { over, models }, work));
  if (out === undefined || flags.json || flags.table) {
    printResult(result, flags, () => [flags.table ? sweepTable(result) : sweepCsv(result)]);
  } else printWarnings(result.warnings);
  if (out !== undefined)
    writeOutputFile(out, type === '.json' ? writeJson(result) : sweepCsv(result));
}

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('the loss over ranges of any design quantities, as CSV')
    .addOption(new Flag('--model <names>', `any of ${MODELS.join(',')} (default: all)`, 'models'))
    .addOption(new Flag('--table', 'print aligned columns with units').conflicts('json'))
    .option('--out <file>', 'write a .csv or .json file')
    .option('--json', "print the library's result, in SI units")
    .addHelpText('after', RANGES_HELP);
  addDesignFlags(command)
    .addHelpText(
      'after',
      examples([
        'sweep --gores 10:60 --diameter 0.5,1,2 --f-over-d 0.5 --frequency 35.75GHz',
        'sweep paper --feed-height 490mm:502mm:2mm --model po --table',
        'sweep cubesat-ka --frequency 26GHz:40GHz:2GHz --out band.csv',
      ]),
    )
    .action(run);
}
