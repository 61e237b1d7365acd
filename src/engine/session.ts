import type { Collector } from '#analysis';
import { FEW_FILES, type Scope, Unreadable } from '#project';
import type { BaselineEntry } from './baseline/baseline-file.ts';
import { matchBaseline } from './baseline/matching.ts';
import type { Cache } from './cache/cache.ts';
import { checkFile, checkProject } from './checker.ts';
import type { Coverage } from './coverage.ts';
import { awaitedBy, type CheckResult, type Finding, type Skipped } from './finding.ts';
import { Ignores } from './ignores/ignores.ts';
import { Review } from './review.ts';
import type { ActiveRule, Selection } from './selection.ts';
import type { Workspace } from './workspace.ts';

export type Progress = (
  step: 'Indexing' | 'Checking' | 'Fixing',
  done: number,
  total: number,
) => void;

/** How many findings were kept from the user, and why. */
export interface Silenced {
  ignored: number;
  baselined: number;
  /** In the baseline, but no longer in the code. */
  outdated: number;
}

/** Which of the rules that judge the whole project at once are to run. */
export type ProjectRules = 'all' | 'with fixes' | 'none';

export interface CheckOptions {
  /** One that was made since the files last changed. */
  review?: Review;
  projectRules?: ProjectRules;
}

/** The chosen rules on the chosen files of a workspace. */
export class Session implements Coverage {
  readonly targets: readonly string[];
  /** As of the last check. */
  silenced: Silenced = { ignored: 0, baselined: 0, outdated: 0 };
  /** As of the last check: the findings whose fix waits for an upgrade. They fail no run. */
  waiting: Finding[] = [];
  /** As of the last check: what the rules say about their own limits. */
  notes: string[] = [];
  cache: Cache | undefined;
  private readonly resultsByPath = new Map<string, CheckResult>();
  private failedPaths = new Set<string>();
  private collectors: Collector<unknown>[] | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly selection: Selection,
    readonly scope: Scope,
    readonly progress: Progress,
    private readonly baseline: readonly BaselineEntry[] = [],
    candidates = scope.phpFiles,
  ) {
    this.targets = candidates.filter((path) => scope.includes(path));
    workspace.collectorResults.announced = () => this.announcedCollectors();
  }

  /** Checks only these files, on the same workspace. Its fixes may still reach the others. */
  focusedOn(paths: readonly string[]): Session {
    const phpFiles = paths.filter((path) => this.workspace.sources.isPhp(path));
    return new Session(
      this.workspace,
      this.selection,
      this.scope,
      this.progress,
      this.baseline,
      phpFiles,
    );
  }

  get hasWork(): boolean {
    const hasProjectRule = this.selection.rules.some(({ rule }) => rule.checkProject);
    const { files } = this.workspace.project;
    return this.targets.length > 0 || (hasProjectRule && files.some(this.scope.includes));
  }

  /** The findings for the text as it now stands, in order. Only what may have changed is redone. */
  check({ review = this.newReview(), projectRules = 'all' }: CheckOptions = {}): CheckResult {
    const { ignores } = review;
    const resultsByPath = [
      ...this.checkFiles(this.targets, ignores),
      ...this.checkWholeProject(projectRules),
    ];
    const skipped = [
      ...resultsByPath.flatMap((part) => part.skipped),
      ...this.unreadableNonPhpFiles(),
    ];
    this.failedPaths = new Set(skipped.map(({ path }) => path));
    this.notes = resultsByPath.flatMap((part) => part.notes ?? []);
    const found = resultsByPath.flatMap((part) => part.findings);
    const notIgnored = review.of(found);
    this.waiting = notIgnored.filter(awaitedBy);
    const actionable = notIgnored.filter((finding) => !awaitedBy(finding));
    const all = [...actionable, ...ignores.unused()].sort(compareFindings);
    const { newFindings, outdated } = matchBaseline(this, this.baseline, all);
    const ignored = found.length - notIgnored.length;
    this.silenced = { ignored, baselined: all.length - newFindings.length, outdated };
    return { findings: newFindings, skipped };
  }

  /** Whether the last check would have found any problem of this rule in this file. */
  hasChecked(ruleId: string, path: string): boolean {
    const active = this.activeAt(ruleId, path);
    const hasFailed =
      this.failedPaths.has(path) || (active?.rule.checkProject && this.failedPaths.has('.'));
    const isInactive = this.resultsByPath.get(path)?.inactiveRules?.includes(ruleId);
    return active !== undefined && !hasFailed && !isInactive;
  }

  newReview(): Review {
    return new Review(this, (ruleId, path) => this.activeAt(ruleId, path) !== undefined);
  }

  /**
   * Checks the files whose results are not known yet. It stops after each, while the file's tree is
   * still in memory, to give what `check` will say about that file apart from whole-project rules.
   */
  *checkEach(review: Review): Iterable<[path: string, findings: Finding[]]> {
    // Only `check` knows which findings the baseline holds.
    if (this.baseline.length > 0) return;
    for (const [index, path] of this.targets.entries()) {
      if (this.workspace.memo.has(resultNameOf(path))) continue;
      this.progress('Checking', index, this.targets.length);
      yield [path, review.of(this.checkOne(path, review.ignores).findings).sort(compareFindings)];
      this.release(path);
    }
  }

  saveCache(): void {
    this.cache?.save(this.targets.length);
  }

  /**
   * Works out the results for some files now, so that `check` finds them ready. With a review, it
   * also finds the observers that their fixes need.
   */
  checkAhead(paths: readonly string[], review?: Review): void {
    const ignores = review?.ignores ?? new Ignores(this);
    for (const path of paths.filter(this.scope.includes)) {
      const { findings } = this.checkOne(path, ignores);
      review?.of(findings);
      this.release(path);
    }
  }

  private checkFiles(paths: readonly string[], ignores: Ignores): CheckResult[] {
    return paths.map((path, index) => {
      this.progress('Checking', index, paths.length);
      const part = this.checkOne(path, ignores);
      this.resultsByPath.set(path, part);
      this.release(path);
      return part;
    });
  }

  private checkOne(path: string, ignores: Ignores): CheckResult {
    const { workspace, selection } = this;
    const part = workspace.collectorResults.getAndCollect(resultNameOf(path), path, () => {
      const rules = selection.rulesFor(path).filter(({ rule }) => rule.check);
      return checkFile(workspace, path, rules);
    });
    // Read now, while the file's tree is still there.
    if (part.findings.length > 0 || selection.knownNames) ignores.in(path);
    return part;
  }

  /** A small run keeps its trees for the fixes. */
  private release(path: string): void {
    if (this.targets.length > FEW_FILES) this.workspace.sources.release(path);
  }

  /** A rule whose options differ by path runs once for each, and is heard where those hold. */
  private projectRulesByOptions(): Map<string, ActiveRule> {
    const { workspace, selection } = this;
    if (!selection.rules.some(({ rule }) => rule.checkProject)) return new Map();
    const paths = [...this.targets, ...workspace.project.files.filter(this.scope.includes)];
    const lists = new Set(paths.map(selection.rulesFor));
    const projectRules = [...lists].flat().filter(({ rule }) => rule.checkProject);
    return new Map(projectRules.map((active) => [ruleAndOptionsKey(active), active]));
  }

  private announcedCollectors(): Collector<unknown>[] {
    this.collectors ??= [...this.projectRulesByOptions().values()].flatMap(
      ({ rule, options, isNamed }) => {
        try {
          return rule.collectors?.({ ...this.workspace.analysis, options, isNamed }) ?? [];
        } catch {
          // The rule meets the same error when it runs, and is named then.
          return [];
        }
      },
    );
    return this.collectors;
  }

  private checkWholeProject(wanted: ProjectRules): CheckResult[] {
    const { workspace } = this;
    const rules = [...this.projectRulesByOptions()].filter(
      ([, { transform }]) => wanted === 'all' || (wanted === 'with fixes' && transform),
    );
    return rules.map(([setup, active]) => {
      const part = workspace.memo.get(`project ${setup}`, () => checkProject(workspace, active));
      const findings = part.findings.filter(({ rule, path }) => {
        const here = this.activeAt(rule, path);
        return here && ruleAndOptionsKey(here) === setup;
      });
      return { ...part, findings };
    });
  }

  /** To a rule, a template or a JSON file that may not be read looks absent. */
  private unreadableNonPhpFiles(): Skipped[] {
    const { project, sources } = this.workspace;
    return project.store.unreadable.sort().flatMap((path) => {
      const isOther = !sources.isPhp(path) && this.scope.includes(path);
      const text = isOther && project.store.resolveFile(path) && sources.original(path);
      return text instanceof Unreadable ? { path, reason: text.reason } : [];
    });
  }

  private activeAt(ruleId: string, path: string): ActiveRule | undefined {
    if (!this.scope.includes(path)) return undefined;
    return this.selection.rulesFor(path).find(({ rule }) => rule.id === ruleId);
  }
}

function resultNameOf(path: string): string {
  return `check ${path}`;
}

function ruleAndOptionsKey({ rule, options, isNamed }: ActiveRule): string {
  return `${rule.id} ${JSON.stringify([options, isNamed])}`;
}

function compareFindings(first: Finding, second: Finding): number {
  return (
    compareText(first.path, second.path) ||
    first.start - second.start ||
    compareText(first.rule, second.rule)
  );
}

export function compareText(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}
