import { Command } from 'commander';
import type { Pack } from '#pack';
import { VERSION } from '#project';
import { escapeControlsInLines } from '#report';
import type { BuiltIn } from './built-in.ts';
import { catchUnhandledFailures, reportFailure } from './failures.ts';

type AddCommand = (program: Command, builtIn: BuiltIn, name: string) => void;

/** The code of a command is loaded only when that command runs, or when the help lists it. */
type LazyCommand = [name: string, load: () => Promise<AddCommand>];

const loadRunCommand = async () => (await import('./run-command.ts')).addRunCommand;

/** The help lists these first, then the commands of the packs, then `AUTHOR_COMMANDS`. */
const USER_COMMANDS: LazyCommand[] = [
  ['check', loadRunCommand],
  ['fix', loadRunCommand],
  ['migrate', loadRunCommand],
  ['rewrite', async () => (await import('./rewrite-command.ts')).addRewriteCommand],
  ['hook', async () => (await import('./hook-command.ts')).addHookCommand],
  ['lsp', async () => (await import('./lsp-command.ts')).addLspCommand],
  ['baseline', async () => (await import('./baseline-command.ts')).addBaselineCommand],
  ['explain', async () => (await import('./explain-command.ts')).addExplainCommand],
  ['init', async () => (await import('./init-command.ts')).addInitCommand],
  ['graph', async () => (await import('./graph-command.ts')).addGraphCommand],
];

const AUTHOR_COMMANDS: LazyCommand[] = [
  ['new', async () => (await import('./new-command.ts')).addNewCommand],
  ['tree', async () => (await import('./tree-command.ts')).addTreeCommand],
  ['test', async () => (await import('./test-command.ts')).addTestCommand],
];

export async function main(builtIn: BuiltIn): Promise<void> {
  catchUnhandledFailures();
  const program = new Command('phplx')
    .description('Codemods and safe autofixes for PHP.')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(escapeControlsInLines(text)) })
    .exitOverride();
  try {
    const asked = process.argv[2] ?? '';
    const packCommands = builtIn.packs.flatMap(commandsOf);
    const commands = new Map([...USER_COMMANDS, ...packCommands, ...AUTHOR_COMMANDS]);
    for (const [name, load] of commands) {
      if (name === asked || !commands.has(asked)) (await load())(program, builtIn, name);
    }
    addDebugFlag(program);
    await program.parseAsync();
  } catch (error) {
    reportFailure(error);
  }
}

function commandsOf({ name, command }: Pack): LazyCommand[] {
  if (!command) return [];
  const load = async (): Promise<AddCommand> => {
    const { addPackCommand } = await import('./pack-command.ts');
    return (program, builtIn) => addPackCommand(program, builtIn, name, command);
  };
  return [[name, load]];
}

/** Any command can fail, and the message then suggests this flag. */
function addDebugFlag(command: Command): void {
  if (command.commands.length > 0) command.commands.forEach(addDebugFlag);
  else command.option('--debug', 'show the stack of a fault');
}
