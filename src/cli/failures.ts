/** What a user sees when a command cannot go on. A stack appears only with `--debug`. */
import { fstatSync, writeFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { causeOf, errorCode, UsageError } from '#project';
import { escapeControls, escapeControlsInLines } from '#report';
import { EXIT } from './exit-code.ts';

/** For what no `catch` can see: a stream that fails, or a promise that a plug-in left behind. */
export function catchUnhandledFailures(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', onStreamError);
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeWhole;
  process.on('uncaughtException', (error) => {
    reportFailure(error);
    process.exit();
  });
}

/** Node writes to a file once, and does not notice when a full disk takes only a part. */
function writeWhole(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

export function reportFailure(error: unknown): void {
  const isPrinted = error instanceof CommanderError;
  process.exitCode = isPrinted && error.exitCode === 0 ? EXIT.done : EXIT.error;
  if (!isPrinted) process.stderr.write(`${describe(error)}\n`);
}

function describe(error: unknown): string {
  if (error instanceof UsageError) return `error: ${escapeControls(error.message)}`;
  if (process.argv.includes('--debug') && error instanceof Error)
    return escapeControlsInLines(error.stack ?? error.message);
  const subject = escapeControls(subjectOf(error) ?? 'a fault of phplx');
  return `error: ${subject}: ${escapeControls(causeOf(error))}. For the details, add --debug.`;
}

/** What the system refused is no fault of phplx. */
function subjectOf(error: unknown): string | undefined {
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  if (syscall === 'uv_cwd') return 'the current folder';
  return syscall && (path ?? `cannot ${syscall} a file`);
}

/** A reader that has seen enough, as `head` has, is no error. */
function onStreamError(error: unknown): void {
  if (errorCode(error) === 'EPIPE') return;
  if (process.exitCode !== EXIT.error)
    process.stderr.write(`error: cannot print: ${causeOf(error)}.\n`);
  process.exitCode = EXIT.error;
}
