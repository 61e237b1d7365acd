import type { Command } from 'commander';

export function addDeadCodeCommand(_program: Command): void {}
