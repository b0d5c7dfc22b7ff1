import type { Command } from 'commander';

export function addFeedCommand(program: Command): void {
  program.command('feed');
}
