/** The one path from a project to a result, for the command line and for fixtures alike. */

import { hasPrettierConfig, reformat } from '#editing';
import type { Pack } from '#pack';
import {
  FEW_FILES,
  limitHeapGrowth,
  type Project,
  type Scope,
  Sources,
  scopeOf,
  tuneForManyFiles,
  Unreadable,
} from '#project';
import type { FileSummary } from '#symbols';
import { PhpFile, SourceText } from '#syntax';
import { readBaseline } from './baseline/baseline-file.ts';
import { Cache } from './cache/cache.ts';
import { withPrintedFragments } from './cache/printed-fragments.ts';
import type { Finding } from './finding.ts';
import { type FixFilter, FixLoop, groupsOf } from './loop.ts';
import { changesOf, type RunResult, reportFindings } from './result.ts';
import { type RuleChoice, selectRules } from './selection.ts';
import { type Progress, Session } from './session.ts';
import { threadCountFor } from './threads/thread-count.ts';

import { Workspace } from './workspace.ts';

export interface SessionOptions extends RuleChoice {
  /** Relative to the root. With none, the configuration's. */
  paths?: readonly string[];
  /** Narrows the run to those of its files that are among these, such as the staged ones. */
  within?: readonly string[];
  /** The packs to choose rules from. Those of the project's plug-ins are added to them. */
  packs: readonly Pack[];
  /** A script that calls `runWorker` with the same packs. Without it, a run has one thread. */
  workerScript?: string | undefined;
  progress?: Progress;
  /** Whether to start from the cache, and to save to it. */
  cache?: boolean;
  /** `false` reports what the baseline holds, too. */
  baseline?: boolean;
  /** The session of another subproject over the same files, whose summaries spare parsing them again. */
  earlier?: Session | undefined;
}

export interface FixOptions {
  accepts: FixFilter;
  /** Reprint every changed file with prettier-php. */
  reformat?: boolean;
  /** The changes will not be written, so lines are given as they stand on disk. */
  isPreview?: boolean;
  /** The rules say nothing about a file that is fixed, so what is left in it is taken from the first check. */
  isOnePass?: boolean | undefined;
}

/** Below this, a run is too short to gain from tuning V8. */
const MANY_FILES = 200;
/** With facts about so many files, memory matters more than the time spent on collecting it. */
const VERY_MANY_FILES = 5000;

/** A session that knows no file yet. */
export async function createSession(project: Project, options: SessionOptions): Promise<Session> {
  const { paths, packs, progress = () => {} } = options;
  const selection = await selectRules(project, packs, options);
  const baseline = options.baseline === false ? undefined : readBaseline(project);
  const extensions = [
    ...project.config.extensions,
    ...selection.packs.flatMap((pack) => pack.extensions ?? []),
  ];
  project.addForeignFolders(selection.packs.flatMap((pack) => pack.foreignCode?.(project) ?? []));
  const scope = narrowed(scopeOf(project, { paths, extensions }), options.within);
  const providers = selection.packs.flatMap((pack) => pack.typeProviders ?? []);
  const usageProviders = selection.packs.flatMap((pack) => pack.usageProviders ?? []);
  const workspace = new Workspace(new Sources(project, scope.phpFiles), providers, usageProviders);
  return new Session(workspace, selection, scope, progress, baseline);
}

export async function openSession(project: Project, options: SessionOptions): Promise<Session> {
  const session = await createSession(project, options);
  // A commit with nothing for any rule in it should not wait for the index.
  if (options.within && !session.hasWork) return session;
  if (session.scope.phpFiles.length >= MANY_FILES) tuneForManyFiles();
  const keepsFactsOfAllFiles = session.selection.rules.some(({ rule }) => rule.collectors);
  if (session.scope.phpFiles.length >= VERY_MANY_FILES && keepsFactsOfAllFiles) limitHeapGrowth();
  if (options.cache) session.cache = new Cache(session.workspace, session.selection);
  const { earlier } = options;
  if (earlier)
    session.workspace.symbols.index.recallers.push((path) => summaryFrom(earlier, session, path));
  const indexFiles = (files: readonly string[]) => index(session, files, options);
  await (session.cache ? session.cache.restore(indexFiles) : indexFiles(session.scope.phpFiles));
  return session;
}

function summaryFrom(
  { workspace: other }: Session,
  { workspace: own }: Session,
  path: string,
): FileSummary | undefined {
  const summary = other.symbols.index.knownSummaryOf(path);
  const isSame =
    summary &&
    other.project.phpVersionOf(path) === own.project.phpVersionOf(path) &&
    own.sources.dependencies.untracked(() => own.sources.read(path) === other.sources.read(path));
  return isSame ? summary : undefined;
}

async function index(
  session: Session,
  files: readonly string[],
  options: SessionOptions,
): Promise<void> {
  const { workspace, scope, progress } = session;

  // A worker opens the project anew, which it can only for files on disk.
  const { workerScript } = options;
  const canShare =
    workerScript && workspace.project.isOnDisk && files.length === scope.phpFiles.length;
  const threads = canShare ? threadCountFor(session) : 1;
  if (workerScript && threads > 1) {
    const { runInThreads } = await import('./threads/run-in-threads.ts');
    const { only, skip, pack, paths, within, reportUnusedIgnores } = options;
    return runInThreads(
      session,
      workerScript,
      { only, skip, pack, paths, within, reportUnusedIgnores },
      threads,
    );
  }
  // With no index at all to start from, each file is indexed when it is first needed. For most, that
  // is when they are checked, so that one parse serves both.
  if (files.length === scope.phpFiles.length) return workspace.symbols.index.addLazily(files);
  for (const [done, path] of files.entries()) {
    progress('Indexing', done, files.length);
    // Its whole tree will be wanted, and is still kept by then.
    if (files.length <= FEW_FILES && scope.includes(path)) workspace.sources.open(path);
    workspace.symbols.index.add(path);
  }
}

function narrowed(scope: Scope, paths: readonly string[] | undefined): Scope {
  if (!paths) return scope;
  const wanted = new Set(paths);
  return { ...scope, includes: (path) => wanted.has(path) && scope.includes(path) };
}

/** With `savesCache: false`, the caller saves it, as when it has more results to add. */
export function check(session: Session, { savesCache = true } = {}): RunResult {
  const { findings, skipped } = session.check();
  const reported = reportFindings(session.workspace, findings, []);
  if (savesCache) session.saveCache();
  return {
    findings: reported,
    changes: [],
    skipped,
    notes: [...session.notes],
    filesChecked: session.targets.length,
    silenced: session.silenced,
    waiting: session.waiting,
  };
}

/** Fixes in memory. Nothing is written. */
export async function fix(session: Session, options: FixOptions): Promise<RunResult> {
  const { cache, workspace } = session;
  const atFirst = options.isOnePass
    ? reportFindings(workspace, session.check().findings, [])
    : undefined;
  const loop = new FixLoop(session, options.accepts);
  // The cache is to describe the files as the next run will find them.
  const runLoop = () => loop.run(options.isPreview ? () => session.saveCache() : undefined);
  const fixed = await (cache ? withPrintedFragments(cache.folder, runLoop) : runLoop());
  const { reprinted, notes } = await reformatChanged(
    session,
    fixed.applied,
    options.reformat ?? false,
  );
  if (reprinted.length > 0) workspace.update(reprinted);
  const findings = reprinted.length > 0 ? loop.check().findings : fixed.findings;
  if (!options.isPreview) session.saveCache();
  const applied = new Set(atFirst && fixed.applied.map(({ start, path }) => `${start} ${path}`));
  const changes = changesOf(workspace.sources, fixed.applied);
  return {
    findings:
      atFirst?.filter(({ finding }) => !applied.has(`${finding.start} ${finding.path}`)) ??
      reportFindings(workspace, findings, options.isPreview ? changes : []),
    changes,
    skipped: fixed.skipped,
    notes: [...session.notes, ...notes],
    filesChecked: session.targets.length,
    silenced: session.silenced,
    waiting: session.waiting,
  };
}

/** Unasked, only a file that the project's own prettier settings left as it was is reprinted. */
async function reformatChanged({ workspace }: Session, applied: Finding[], isAsked: boolean) {
  const { project, sources } = workspace;
  const reprinted: SourceText[] = [];
  const notes: string[] = [];
  const isWanted = applied.length > 0 && (isAsked || hasPrettierConfig(project));
  for (const path of isWanted ? groupsOf(applied).flat() : []) {
    const file = sources.isPhp(path) ? sources.open(path) : undefined;
    if (!file || file instanceof Unreadable) continue;
    const result = await reformat(
      project,
      file,
      isAsked ? undefined : (sources.original(path) as string),
    );
    if (result instanceof PhpFile) reprinted.push(new SourceText(path, result.text));
    else if (result) notes.push(`${path} is fixed but not reformatted: ${result.reason}.`);
  }
  return { reprinted, notes };
}
