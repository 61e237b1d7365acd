import { Command, CommanderError } from 'commander';
import { causeOf, errorCode } from '../project/system-error.ts';
import { UsageError } from '../project/usage-error.ts';
import { VERSION } from '../project/version.ts';
import { inert, inertLines } from '../report/terminal.ts';
import { EXIT } from './exit-code.ts';

type AddCommand = (program: Command, name: string) => void;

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

export async function main(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onStreamError);
  const program = new Command('phplx')
    .description('Codemods and safe autofixes for PHP.')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(inertLines(text)) })
    .exitOverride();
  try {
    const asked = process.argv[2] ?? '';
    for (const [name, load] of COMMANDS) {
      if (name === asked || !COMMANDS.has(asked)) (await load())(program, name);
    }
    await program.parseAsync();
  } catch (error) {
    process.exitCode =
      error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.error;
    if (!(error instanceof CommanderError)) process.stderr.write(`${describe(error)}\n`);
  }
}

function describe(error: unknown): string {
  if (error instanceof UsageError) return `error: ${inert(error.message)}`;
  if (process.argv.includes('--debug') && error instanceof Error)
    return inertLines(error.stack ?? error.message);
  return `error: a fault of phplx: ${inert(causeOf(error))}. For the details, add --debug.`;
}

/** A reader that has seen enough, as `head` has, is no error. */
function onStreamError(error: unknown): void {
  if (errorCode(error) === 'EPIPE') return;
  if (process.exitCode !== EXIT.error)
    process.stderr.write(`error: cannot print: ${causeOf(error)}.\n`);
  process.exitCode = EXIT.error;
}
