import { posix, resolve } from 'node:path';
import type { Command } from 'commander';
import { Option } from 'commander';
import type { Finding, Session } from '#engine';
import {
  countFindings,
  entriesWithin,
  findBaseline,
  findingsInPhpStanBaseline,
  formatBaseline,
  matchBaseline,
  openSession,
  ownBaselineOf,
  readBaseline,
  updatedBaseline,
} from '#engine';
import type { Project } from '#project';
import {
  findRoot,
  leavesRoot,
  openSubproject,
  projectPath,
  realPathOf,
  subprojectsToRun,
  UsageError,
} from '#project';
import { colorsFor, describeSkipped, escapeControls, notesOn, plural, withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import { EXIT } from './exit-code.ts';
import { openProject, type RuleFlags, resolvePaths, withRuleFlags } from './options.ts';
import { writeOwnFile } from './write-file.ts';

const PHPSTAN_BASELINE = 'phpstan-baseline.neon';

interface BaselineFlags extends RuleFlags {
  prune?: boolean;
  fromPhpstan?: string | true;
}

export function addBaselineCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('baseline')
    .description("record today's findings, so that only new ones are reported and fixed")
    .argument('[paths...]', 'files or folders (default: the whole project)')
    .option('--prune', 'only drop the findings that are gone; add none')
    .addOption(
      new Option(
        '--from-phpstan [file]',
        `add only the findings that this baseline of PHPStan holds (default: ${PHPSTAN_BASELINE})`,
      ).conflicts('prune'),
    );
  withRuleFlags(command).action((paths: string[], flags: BaselineFlags) =>
    record(builtIn, paths, flags),
  );
}

/** What the baseline says of other files and other rules than this run's stays as it is. */
async function record(builtIn: BuiltIn, paths: string[], flags: BaselineFlags): Promise<void> {
  const root = findRoot(process.cwd(), paths);
  const resolved = resolvePaths(root, paths);
  const subprojects = subprojectsToRun(openProject(root, flags), { paths: resolved });
  let hasBaseline = false;
  for (const subproject of subprojects) {
    // Opened anew, since several subprojects can share the baseline that the last one wrote.
    const project = openSubproject(openProject(root, flags), subproject);
    if (flags.prune && !findBaseline(project)) continue;
    hasBaseline = true;
    await recordOne(builtIn, project, resolved, flags);
  }
  if (!hasBaseline)
    throw new UsageError(
      `${ownBaselineOf(openProject(root, flags)).path} does not exist, so there is nothing to prune.`,
    );
}

async function recordOne(
  builtIn: BuiltIn,
  project: Project,
  paths: string[] | undefined,
  flags: BaselineFlags,
): Promise<void> {
  const { session, findings, skipped } = await withProgress(true, async (progress) => {
    const session = await openSession(project, {
      ...flags,
      ...builtIn,
      paths,
      baseline: false,
      progress,
    });
    return { session, ...session.check() };
  });
  const found = matchBaseline(session, readBaseline(project) ?? [], findings);
  const added = flags.prune ? [] : toRecord(session, found.newFindings, flags);
  const leftOut = new Set(found.newFindings);
  for (const finding of added) leftOut.delete(finding);
  const entries = flags.prune
    ? found.remaining
    : updatedBaseline(
        session,
        { ...found, newFindings: added },
        findings.filter((each) => !leftOut.has(each)),
      );

  const existing = findBaseline(project);
  const { folder, path } =
    flags.prune && existing && !leavesRoot(existing.path) ? existing : ownBaselineOf(project);
  const written = entriesWithin(entries, folder);
  writeOwnFile(project.root, path, formatBaseline(written));

  const colors = colorsFor(process.stderr);
  const total = plural(countFindings(written), 'finding');
  const lines = [
    ...describeSkipped(skipped, flags.debug ?? false, colors),
    ...notesOn(project, builtIn.packs).map((note) => colors.dim(escapeControls(note))),
    colors.green(
      escapeControls(`${path} holds ${total}: ${added.length} added, ${found.outdated} dropped.`),
    ),
    ...(flags.fromPhpstan && leftOut.size > 0
      ? [
          `${plural(leftOut.size, 'finding')} that PHPStan's baseline lacks stayed out. To see them: phplx check`,
        ]
      : []),
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
  if (skipped.length > 0) process.exitCode = EXIT.error;
}

function toRecord(
  session: Session,
  findings: Finding[],
  { fromPhpstan }: BaselineFlags,
): Finding[] {
  if (!fromPhpstan) return findings;
  const { root, folder, store } = session.workspace.project;
  const own = posix.join(folder, PHPSTAN_BASELINE);
  const path =
    fromPhpstan === true
      ? (store.resolveFile(own) ?? PHPSTAN_BASELINE)
      : projectPath(root, realPathOf(resolve(fromPhpstan)));
  return findingsInPhpStanBaseline(session, path, findings);
}
