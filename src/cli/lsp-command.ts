import type { Command } from 'commander';
import { Option } from 'commander';
import type { BuiltIn } from './built-in.ts';
import type { ProjectFlags } from './options.ts';
import { projectOptionsOf, withProjectFlags } from './options.ts';

export function addLspCommand(program: Command, { packs }: BuiltIn): void {
  const command = program
    .command('lsp')
    .description('run the language server for an editor, on standard input and output')
    // Editors pass these unasked.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  withProjectFlags(command).action(async (flags: ProjectFlags) => {
    const { startServer } = await import('#lsp');
    startServer(packs, projectOptionsOf(flags));
  });
}
