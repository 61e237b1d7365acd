import { Command, CommanderError } from 'commander';
import { causeOf, errorCode } from '../project/system-error.ts';
import { UsageError } from '../project/usage-error.ts';
import { VERSION } from '../project/version.ts';
import { inert } from '../report/terminal.ts';
import { EXIT } from './exit-code.ts';
import { addRunCommands } from './run-command.ts';

export async function main(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onStreamError);
  const program = new Command('phplx')
    .description('Codemods and safe autofixes for PHP.')
    .version(VERSION)
    .exitOverride();
  addRunCommands(program);
  try {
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
    return error.stack ?? error.message;
  return `error: a fault of phplx: ${inert(causeOf(error))}. For the details, add --debug.`;
}

/** A reader that has seen enough, as `head` has, is no error. */
function onStreamError(error: unknown): void {
  if (errorCode(error) === 'EPIPE') return;
  if (process.exitCode !== EXIT.error)
    process.stderr.write(`error: cannot print: ${causeOf(error)}.\n`);
  process.exitCode = EXIT.error;
}
