import { Command } from 'commander';
import { createRequire } from 'node:module';
import { addAnalyzeCommand } from './commands/analyze.js';
import { addExportCommand } from './commands/export.js';
import { addFeedCommand } from './commands/feed.js';
import { addFitCommand } from './commands/fit.js';
import { addPatternCommand } from './commands/pattern.js';
import { addSizeCommand } from './commands/size.js';
import { addSweepCommand } from './commands/sweep.js';
import { addToleranceCommand } from './commands/tolerance.js';
import { examples } from './output/help.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

/** The `reflector` command with all its subcommands. */
export function createProgram(): Command {
  const program = new Command('reflector')
    .description('Design umbrella reflector antennas: how many ribs, and where the feed goes.')
    .version(version)
    .exitOverride()
    .addHelpText(
      'after',
      examples([
        'analyze cubesat-ka',
        'size --diameter 1m --f-over-d 0.5 --frequency 35.75GHz --max-loss 0.5',
        'pattern --help',
      ]),
    )
    .addHelpText('after', '\nExit status: 0; 1 when a request cannot be met; 2 for bad input.');
  addAnalyzeCommand(program);
  addSizeCommand(program);
  addSweepCommand(program);
  addPatternCommand(program);
  addToleranceCommand(program);
  addFeedCommand(program);
  addFitCommand(program);
  addExportCommand(program);
  return program;
}
