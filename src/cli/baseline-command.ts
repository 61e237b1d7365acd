import type { Command } from 'commander';
import {
  baselinePathOf,
  countFindings,
  formatBaseline,
  matchBaseline,
  openSession,
  readBaseline,
  updatedBaseline,
} from '#engine';
import { findRoot, UsageError } from '#project';
import { colorsFor, describeSkipped, escapeControls, notesOn, plural, withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import { EXIT } from './exit-code.ts';
import { openProject, type RuleFlags, resolvePaths, withRuleFlags } from './options.ts';
import { writeOwnFile } from './write-file.ts';

interface BaselineFlags extends RuleFlags {
  prune?: boolean;
}

export function addBaselineCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('baseline')
    .description("record today's findings, so that only new ones are reported and fixed")
    .argument('[paths...]', 'files or folders (default: the whole project)')
    .option('--prune', 'only drop the findings that are gone; add none');
  withRuleFlags(command).action((paths: string[], flags: BaselineFlags) =>
    record(builtIn, paths, flags),
  );
}

/** What the baseline says of other files and other rules than this run's stays as it is. */
async function record(builtIn: BuiltIn, paths: string[], flags: BaselineFlags): Promise<void> {
  const root = findRoot(process.cwd(), paths);
  const project = openProject(root, flags);
  const path = baselinePathOf(project);
  const old = readBaseline(project);
  if (flags.prune && !old)
    throw new UsageError(`${path} does not exist, so there is nothing to prune.`);
  const options = { ...flags, paths: resolvePaths(root, paths), baseline: false };
  const { session, findings, skipped } = await withProgress(true, async (progress) => {
    const session = await openSession(project, { ...options, ...builtIn, progress });
    return { session, ...session.check() };
  });
  const match = matchBaseline(session, old ?? [], findings);
  const entries = flags.prune ? match.remaining : updatedBaseline(session, match, findings);
  writeOwnFile(root, path, formatBaseline(entries));

  const colors = colorsFor(process.stderr);
  const total = plural(countFindings(entries), 'finding');
  const added = flags.prune ? 0 : match.newFindings.length;
  const lines = [
    ...describeSkipped(skipped, flags.debug ?? false, colors),
    ...notesOn(project, builtIn.packs).map((note) => colors.dim(escapeControls(note))),
    colors.green(
      escapeControls(`${path} holds ${total}: ${added} added, ${match.outdated} dropped.`),
    ),
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
  if (skipped.length > 0) process.exitCode = EXIT.error;
}
