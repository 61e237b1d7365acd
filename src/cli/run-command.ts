/** `check`, `fix` and `migrate`. */
import { type Command, Option } from 'commander';
import type { RunResult } from '../engine/result.ts';
import { ALL_FIXES, check, fix, openSession, SAFE_FIXES } from '../engine/run.ts';
import { saveChanges } from '../engine/save.ts';
import { recoverWrites } from '../fixing/write.ts';
import { findRoot, type Project } from '../project/project.ts';
import { resolveArgument } from '../project/scope.ts';
import { progressOn } from '../report/progress.ts';
import { exitCodeOf } from './exit-code.ts';
import { openProject, type RuleFlags, withRuleFlags } from './options.ts';
import { FORMATS, type OutputOptions, printResult } from './output.ts';

type Name = 'check' | 'fix' | 'migrate';

interface RunFlags extends RuleFlags {
  format: OutputOptions['format'];
  dryRun?: boolean;
  unsafe?: boolean;
  reformat?: boolean;
}

const DESCRIPTIONS: Record<Name, string> = {
  check: 'report findings; writes nothing',
  fix: 'apply safe fixes, then report what is left',
  migrate: 'fix, for the migrate pack alone: replace deprecated attributes',
};

export function addRunCommands(program: Command): void {
  for (const name of ['check', 'fix', 'migrate'] as const) {
    const command = program.command(name).description(DESCRIPTIONS[name]);
    command.argument('[paths...]', 'files or folders (default: the whole project)');
    if (name !== 'check') {
      command
        .option('--dry-run', 'write nothing; print a patch that "git apply" takes')
        .option('--unsafe', 'apply unsafe fixes too')
        .option('--reformat', 'reprint each changed file with prettier-php');
    }
    withRuleFlags(command)
      .addOption(
        new Option('--format <format>', 'how to print the result').choices(FORMATS).default('text'),
      )
      .action((paths: string[], flags: RunFlags) => run(name, paths, flags));
  }
}

async function run(name: Name, paths: string[], flags: RunFlags): Promise<void> {
  const root = findRoot(process.cwd(), paths);
  const mode = name === 'check' ? 'check' : flags.dryRun ? 'preview' : 'fix';
  const project = openProject(root, flags);
  const finished = mode === 'fix' ? recoverWrites(root, project.files) : [];
  const progress = progressOn(process.stderr);
  let result: RunResult;
  try {
    const session = await openSession(project, {
      ...flags,
      paths:
        paths.length > 0
          ? paths.map((path) => resolveArgument(root, process.cwd(), path))
          : undefined,
      pack: name === 'migrate' ? 'migrate' : undefined,
      progress: progress.update,
    });
    const accepts = flags.unsafe ? ALL_FIXES : SAFE_FIXES;
    result =
      mode === 'check'
        ? check(session)
        : await fix(session, { ...flags, accepts, isPreview: flags.dryRun });
  } finally {
    progress.clear();
  }
  if (mode === 'fix') result = withoutInterruption(() => saveChanges(root, result));
  result.notes.unshift(
    ...notesOn(project),
    ...finished.map((path) => `${path}: finished an interrupted fix.`),
  );
  printResult(result, {
    root,
    mode,
    format: flags.format,
    fixCommand: fixCommand(name),
    showsStacks: flags.debug ?? false,
  });
  process.exitCode = exitCodeOf(result, mode === 'preview');
}

/** With a handler in place, a signal waits for the end of synchronous work. */
function withoutInterruption<Result>(work: () => Result): Result {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const wait = () => {};
  for (const signal of signals) process.on(signal, wait);
  try {
    return work();
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}

function notesOn(project: Project): string[] {
  const notes: string[] = [];
  if (project.isPhpVersionAssumed) {
    notes.push(
      'No PHP version is set, so 8.0 is assumed. Set it in composer.json or with --php-version.',
    );
  }
  const { composer } = project;
  if (composer && composer.dependencies.length > 0 && !composer.isInstalled) {
    notes.push(
      `${composer.vendorFolder}/ is not installed, so the classes of ${composer.dependencies.slice(0, 3).join(', ')}` +
        `${composer.dependencies.length > 3 ? ' and others' : ''} are unknown, and code that builds on them is ` +
        'not fully checked. Run "composer install".',
    );
  }
  return notes;
}

/** The user's own command line, turned into the one that fixes. */
function fixCommand(name: Name): string {
  const words = process.argv
    .slice(2)
    .map((word) => (word === name && name === 'check' ? 'fix' : word));
  const kept = words.filter((word, index) => {
    return word !== '--dry-run' && !word.startsWith('--format') && words[index - 1] !== '--format';
  });
  return ['phplx', ...kept.map(quoteForShell)].join(' ');
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
