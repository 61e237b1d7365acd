/** `check`, `fix` and `migrate`. */

import { type Command, Option } from 'commander';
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
import { findRoot } from '#project';
import { notesOnAll, type SummaryOptions, withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import { exitCodeOf } from './exit-code.ts';
import { fixCommand } from './fix-command-line.ts';
import { type Input, openDisk, openIndex } from './input.ts';
import { printMigrationList, requireListFormat } from './migration-list.ts';
import { printResult } from './output.ts';
import type { RunFlags } from './run-flags.ts';
import { withFixFlags, withRunFlags } from './run-flags.ts';

type Mode = SummaryOptions['mode'];

/** What `phplx rewrite` needs beyond `fix`. */
interface Extras {
  /** The rule is silent about a file once that is fixed, so what is left comes from the first check. */
  isOnePass?: boolean;
  /** For a run that found nothing. */
  notesOn?(session: Session): string[];
}

const DESCRIPTIONS: Record<string, string> = {
  check: 'report findings; writes nothing',
  fix: 'apply safe fixes, then report what is left',
  migrate: 'replace annotations and deprecated code with their successors',
};

export function addRunCommand(program: Command, builtIn: BuiltIn, name: string): void {
  const command = program.command(name).description(DESCRIPTIONS[name] as string);
  command.argument('[paths...]', 'files or folders (default: the whole project)');
  if (name !== 'check') withFixFlags(command);
  else
    command.addOption(
      new Option('--watch', 'check again after each change').conflicts(['staged', 'stdinFilename']),
    );
  if (name === 'migrate') {
    const list = new Option('--list', 'write nothing; count what each migration would do');
    command.addOption(list.conflicts(['interactive', 'stdinFilename']));
  }
  withRunFlags(command).action((paths: string[], flags: RunFlags) =>
    run(builtIn, name, paths, flags),
  );
}

export async function run(
  builtIn: BuiltIn,
  name: string,
  paths: string[],
  flags: RunFlags,
  extras: Extras = {},
): Promise<void> {
  if (flags.watch) return (await import('./watch.ts')).watch(builtIn, paths, flags);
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
        mode === 'check'
          ? check(session, { savesCache: false })
          : runFixes(session, flags, mode, extras),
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
  if (isQuiet && extras.notesOn) result.notes.push(...extras.notesOn(sessions[0] as Session));
  const offers = isPlainRun && isQuiet ? offersOf(sessions) : [];
  // The offers are results too. A run that fixes has saved the rest already.
  if (mode === 'check' || (isPlainRun && isQuiet))
    for (const session of sessions) session.saveCache();
  if (flags.list) return printMigrationList(result, flags.format, flags.debug ?? false);
  await printResult(result, {
    sessions,
    mode,
    isHook,
    offers,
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

async function runFixes(
  session: Session,
  flags: RunFlags,
  mode: Mode,
  { isOnePass }: Extras,
): Promise<RunResult> {
  const options = { reformat: flags.reformat, isPreview: mode === 'preview', isOnePass };
  const accepts = flags.unsafe ? ALL_FIXES : SAFE_FIXES;
  if (flags.verify) {
    const passes = (await import('./verify.ts')).verifierFor(flags.verify);
    return fixAndVerify(session, { ...options, accepts, passes, maxRuns: flags.verifyRuns });
  }
  if (!flags.interactive) return fix(session, { ...options, accepts });
  const { fixInteractively } = await import('./interactive.ts');
  return fixInteractively(session, options);
}
