/** `phplx migrate --list` */
import type { RunResult } from '#engine';
import { UsageError } from '#project';
import {
  colorsFor,
  describeSkipped,
  escapeControls,
  type Format,
  formatMigrationList,
  formatMigrationListAsJson,
} from '#report';
import { EXIT } from './exit-code.ts';
import { fixCommand } from './fix-command-line.ts';

export function requireListFormat(format: Format): void {
  if (format !== 'text' && format !== 'json')
    throw new UsageError(`--list prints text or json, not ${format}.`);
}

/** The list is an answer and no verdict, so only an error makes the command fail. */
export function printMigrationList(result: RunResult, format: Format, showsStacks: boolean): void {
  const { stdout, stderr } = process;
  const command = fixCommand(process.argv.slice(2));
  stdout.write(
    format === 'json'
      ? formatMigrationListAsJson(result)
      : formatMigrationList(result, command, colorsFor(stdout)),
  );
  const colors = colorsFor(stderr);
  const lines = [
    ...describeSkipped(result.skipped, showsStacks, colors),
    ...result.notes.map((note) => colors.dim(escapeControls(note))),
  ];
  stderr.write(lines.map((line) => `${line}\n`).join(''));
  if (result.skipped.length > 0) process.exitCode = EXIT.error;
}
