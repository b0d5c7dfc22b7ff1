import { analyze } from '@reflector/core';
import type { Command } from 'commander';
import { addDesignFlags, type DesignFlags } from '../design/design-flags.js';
import { loadDesign } from '../design/load-design.js';
import { examples } from '../output/help.js';
import { printResult } from '../output/print.js';
import { withProgress } from '../output/progress.js';
import { analysisReport } from '../reports/analysis-report.js';

function run(file: string | undefined, flags: DesignFlags & { json?: boolean }): void {
  const design = loadDesign(file, flags);
  const analysis = withProgress('Analyzing', (work) => analyze(design, work));
  printResult(analysis, flags, () => analysisReport(design, analysis));
}

export function addAnalyzeCommand(program: Command): void {
  const command = program
    .command('analyze')
    .description('the loss by four models, the feed height and the gain budget')
    .option('--json', "print the library's result, in SI units");
  addDesignFlags(command)
    .addHelpText(
      'after',
      examples([
        'analyze --diameter 0.5m --f-over-d 0.5 --gores 30 --frequency 35.75GHz --taper 10',
        'analyze cubesat-ka --gores 24 --feed-position best',
        'analyze paper --rib-tip-errors 0=5mm --json',
      ]),
    )
    .action(run);
}
