import type { Command } from 'commander';

export function addPatternCommand(program: Command): void {
  program.command('pattern');
}
