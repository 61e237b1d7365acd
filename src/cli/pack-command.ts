/** The command that a pack brings along: `check` for that pack alone, and a flag that asks a question. */

import { type Command, Option } from 'commander';
import { check, openSession, runOnSubprojects, type Session } from '#engine';
import type { PackCommand, PackQuery } from '#pack';
import { UsageError } from '#project';
import { escapeControlsInLines, FORMATS, type Format, notesOnAll, withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import { exitCodeOf } from './exit-code.ts';
import { fixCommand } from './fix-command-line.ts';
import { openDisk } from './input.ts';
import { type ProjectFlags, withProjectFlags } from './options.ts';
import { printResult } from './output.ts';

interface PackFlags extends ProjectFlags {
  format: Format;
  cache: boolean;
  baseline: boolean;
}

/** A pack's query, with the value that the user gave to its flag. */
interface Question {
  query: PackQuery;
  value: string;
}

export function addPackCommand(
  program: Command,
  builtIn: BuiltIn,
  pack: string,
  { description, pathsDescription, query }: PackCommand,
): void {
  const queryOption = new Option(query.flag, query.description).conflicts('format');
  const command = program
    .command(pack)
    .description(description)
    .argument('[paths...]', pathsDescription)
    .addOption(queryOption)
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(FORMATS).default('text'),
    )
    .option('--no-baseline', 'treat the findings in the baseline like any other')
    .option('--no-cache', 'neither read nor write the cache');
  withProjectFlags(command).action((paths: string[], flags: PackFlags) => {
    const value: string | undefined = command.getOptionValue(queryOption.attributeName());
    return run(builtIn, pack, paths, flags, value === undefined ? undefined : { query, value });
  });
}

async function run(
  builtIn: BuiltIn,
  pack: string,
  paths: string[],
  flags: PackFlags,
  question: Question | undefined,
): Promise<void> {
  const input = openDisk(paths, flags, false);
  const options = { ...flags, ...builtIn, only: [pack], paths: input.paths };
  if (question) {
    const text = await withProgress(true, async (progress) =>
      answer(question, await openSession(input.project, { ...options, progress }), pack),
    );
    process.stdout.write(escapeControlsInLines(text));
    return;
  }
  const { sessions, result } = await withProgress(true, (progress) =>
    runOnSubprojects(input.project, { ...options, progress }, check),
  );
  result.notes.unshift(...notesOnAll(sessions, builtIn.packs), ...input.notes);
  const config = flags.config === undefined ? [] : ['--config', flags.config];
  await printResult(result, {
    sessions,
    mode: 'check',
    format: flags.format,
    fixCommand: fixCommand(['fix', '--only', pack, ...config, ...paths]),
    showsStacks: flags.debug ?? false,
  });
  process.exitCode ||= exitCodeOf(result, false);
}

function answer({ query, value }: Question, session: Session, pack: string): Promise<string> {
  const [active] = session.selection.rules;
  if (!active) throw new UsageError(`The configuration switches the ${pack} pack off.`);
  return query.answer(value, session.workspace.analysis, active.options);
}
