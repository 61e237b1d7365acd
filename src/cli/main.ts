import { Command } from 'commander';
import { VERSION } from '#project';
import { escapeControlsInLines } from '#report';
import type { BuiltIn } from './built-in.ts';
import { catchUnhandledFailures, reportFailure } from './failures.ts';

type AddCommand = (program: Command, builtIn: BuiltIn, name: string) => void;

const loadRunCommand = async () => (await import('./run-command.ts')).addRunCommand;

/** In the order of the help. Only the one that runs is loaded. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['check', loadRunCommand],
  ['fix', loadRunCommand],
  ['migrate', loadRunCommand],
  ['hook', async () => (await import('./hook-command.ts')).addHookCommand],
  ['baseline', async () => (await import('./baseline-command.ts')).addBaselineCommand],
  ['explain', async () => (await import('./explain-command.ts')).addExplainCommand],
  ['init', async () => (await import('./init-command.ts')).addInitCommand],
  ['graph', async () => (await import('./graph-command.ts')).addGraphCommand],
  ['dead-code', async () => (await import('./dead-code-command.ts')).addDeadCodeCommand],
  ['new', async () => (await import('./new-command.ts')).addNewCommand],
  ['test', async () => (await import('./test-command.ts')).addTestCommand],
]);

export async function main(builtIn: BuiltIn): Promise<void> {
  catchUnhandledFailures();
  const program = new Command('phplx')
    .description('Codemods and safe autofixes for PHP.')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(escapeControlsInLines(text)) })
    .exitOverride();
  try {
    const asked = process.argv[2] ?? '';
    for (const [name, load] of COMMANDS) {
      if (name === asked || !COMMANDS.has(asked)) (await load())(program, builtIn, name);
    }
    addDebugFlag(program);
    await program.parseAsync();
  } catch (error) {
    reportFailure(error);
  }
}

/** Any command can fail, and the message then suggests this flag. */
function addDebugFlag(command: Command): void {
  if (command.commands.length > 0) command.commands.forEach(addDebugFlag);
  else command.option('--debug', 'show the stack of a fault');
}
