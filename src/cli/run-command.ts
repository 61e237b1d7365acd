/** `check`, `fix` and `migrate`. */

import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  ALL_FIXES,
  check,
  fix,
  fixAndVerify,
  offersOf,
  type RunResult,
  recoverTrial,
  runOnSubprojects,
  SAFE_FIXES,
  type Session,
} from '#engine';
import type { Project } from '#project';
import { didYouMean, findRoot } from '#project';
import { FORMATS, type Format, notesOnAll, type SummaryOptions, withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import { exitCodeOf } from './exit-code.ts';
import { fixCommand } from './fix-command-line.ts';
import { type Input, openDisk, openIndex } from './input.ts';
import { printMigrationList, requireListFormat } from './migration-list.ts';
import { type RuleFlags, withRuleFlags } from './options.ts';
import { printResult } from './output.ts';

type Mode = SummaryOptions['mode'];

interface RunFlags extends RuleFlags {
  format: Format;
  baseline: boolean;
  staged?: boolean;
  stdinFilename?: string;
  dryRun?: boolean;
  unsafe?: boolean;
  reformat?: boolean;
  interactive?: boolean;
  list?: boolean;
  verify?: string;
  verifyRuns: number;
}

/** Enough to find three bad fixes among a thousand. */
const DEFAULT_VERIFY_RUNS = 40;

const DESCRIPTIONS: Record<string, string> = {
  check: 'report findings; writes nothing',
  fix: 'apply safe fixes, then report what is left',
  migrate: 'replace annotations and deprecated code with their successors',
};

export function addRunCommand(program: Command, builtIn: BuiltIn, name: string): void {
  const command = program.command(name).description(DESCRIPTIONS[name] as string);
  command.argument('[paths...]', 'files or folders (default: the whole project)');
  if (name !== 'check') {
    command
      .option('--dry-run', 'write nothing; print a patch that "git apply" takes')
      .option('--unsafe', 'apply unsafe fixes too')
      .option('--reformat', 'reprint each changed file with prettier-php')
      .addOption(
        new Option('-i, --interactive', 'show each fix and ask').conflicts('stdinFilename'),
      )
      .addOption(
        new Option(
          '--verify <command>',
          'keep only the fixes with which this shell command still passes',
        )
          .argParser(readCommand)
          .conflicts(['dryRun', 'interactive', 'staged', 'stdinFilename', 'list']),
      )
      .option(
        '--verify-runs <count>',
        'the most runs of that command with fixes',
        readCount,
        DEFAULT_VERIFY_RUNS,
      );
  }
  if (name === 'migrate') {
    const list = new Option('--list', 'write nothing; count what each migration would do');
    command.addOption(list.conflicts(['interactive', 'stdinFilename']));
  }
  withRuleFlags(command)
    .option('--no-baseline', 'treat the findings in the baseline like any other')
    .addOption(
      new Option('--staged', "judge and fix the next commit, from git's index").conflicts(
        'stdinFilename',
      ),
    )
    .option('--stdin-filename <file>', 'read this file from standard input; fix prints the result')
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices(FORMATS)
        .argParser(readFormat)
        .default('text'),
    )
    .action((paths: string[], flags: RunFlags) => run(builtIn, name, paths, flags));
}

async function run(
  builtIn: BuiltIn,
  name: string,
  paths: string[],
  flags: RunFlags,
): Promise<void> {
  if (flags.list) requireListFormat(flags.format);
  const mode = modeOf(name, flags);
  if (flags.verify) {
    recoverTrial(findRoot(process.cwd(), paths));
    await (await import('./verify.ts')).requirePassing(flags.verify);
  }
  const input = await openInput(paths, flags, mode);
  const pack = name === 'migrate' ? 'migrate' : undefined;
  const options = { ...flags, ...builtIn, paths: input.paths, within: input.within, pack };
  const { sessions, result: found } = await withProgress(
    !flags.interactive && !flags.verify,
    (progress) =>
      runOnSubprojects(input.project, { ...options, progress }, (session) =>
        mode === 'check' ? check(session) : runFixes(session, flags, mode),
      ),
  );
  const previewIn = async (project: Project, within: string[]) => {
    const accepts = flags.unsafe || flags.interactive ? ALL_FIXES : SAFE_FIXES;
    const preview = (session: Session) =>
      fix(session, { accepts, reformat: flags.reformat, isPreview: true });
    return (await runOnSubprojects(project, { ...options, within }, preview)).result;
  };
  const result = mode === 'fix' && !flags.verify ? await input.save(found, previewIn) : found;
  result.notes.unshift(...notesOnAll(sessions, builtIn.packs), ...input.notes);
  // Git names the index of the commit to its hooks, and to nothing else.
  const isHook =
    Boolean(flags.staged && process.env.GIT_INDEX_FILE) &&
    mode !== 'preview' &&
    flags.format === 'text';
  const isPlainRun =
    !pack && !input.paths && !input.within && !flags.only && flags.format === 'text';
  const isQuiet = result.findings.length + result.changes.length + result.skipped.length === 0;
  if (flags.list) return printMigrationList(result, flags.format, flags.debug ?? false);
  await printResult(result, {
    sessions,
    mode,
    isHook,
    offers: isPlainRun && isQuiet ? offersOf(sessions) : [],
    format: flags.format,
    isOutputTaken: mode === 'fix' && flags.stdinFilename !== undefined,
    fixCommand: fixCommand(process.argv.slice(2)),
    showsStacks: flags.debug ?? false,
  });
  process.exitCode ||= exitCodeOf(result, mode === 'preview');
}

function modeOf(name: string, { dryRun, format, list, stdinFilename }: RunFlags): Mode {
  if (name === 'check' || list) return 'check';
  const isReportOnly = stdinFilename !== undefined && format !== 'text';
  if (!dryRun && !isReportOnly) return 'fix';
  // The other formats have no place for a patch, so they list the findings that it would fix.
  return format === 'text' || format === 'json' ? 'preview' : 'check';
}

async function openInput(paths: string[], flags: RunFlags, mode: Mode): Promise<Input> {
  if (flags.staged) return openIndex(paths, flags);
  if (flags.stdinFilename === undefined) return openDisk(paths, flags, mode === 'fix');
  const { openStandardInput } = await import('./standard-input.ts');
  return openStandardInput(flags.stdinFilename, paths, flags);
}

async function runFixes(session: Session, flags: RunFlags, mode: Mode): Promise<RunResult> {
  const options = { reformat: flags.reformat, isPreview: mode === 'preview' };
  const accepts = flags.unsafe ? ALL_FIXES : SAFE_FIXES;
  if (flags.verify) {
    const passes = (await import('./verify.ts')).verifierFor(flags.verify);
    return fixAndVerify(session, { ...options, accepts, passes, maxRuns: flags.verifyRuns });
  }
  if (!flags.interactive) return fix(session, { ...options, accepts });
  const { fixInteractively } = await import('./interactive.ts');
  return fixInteractively(session, options);
}

function readFormat(text: string): Format {
  const format = FORMATS.find((each) => each === text);
  if (!format) throw new InvalidArgumentError(didYouMean(text, FORMATS));
  return format;
}

/** An empty command would pass with any fix. */
function readCommand(text: string): string {
  if (text.trim() === '')
    throw new InvalidArgumentError('Give a command, such as "vendor/bin/phpunit".');
  return text;
}

function readCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a number from 1 up.');
  return Number(text);
}
