import type { Command } from 'commander';

export function addToleranceCommand(program: Command): void {
  program.command('tolerance');
}
