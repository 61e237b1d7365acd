import { type Fix, pathsOf, refuse } from '#editing';
import { FEW_FILES } from '#project';
import { SourceText } from '#syntax';
import { type CheckResult, type Finding, fixOf, internalError, type Skipped } from './finding.ts';
import { type AppliedAhead, applyAhead, runPass } from './pass.ts';
import type { Review } from './review.ts';
import type { CheckOptions, ProjectRules, Session } from './session.ts';
import type { NewText } from './workspace.ts';

/** Far more than honest fixes need: each pass applies all that do not touch each other. */
const MAX_PASSES = 50;

/** Says whether to apply a fix. It may be asked again about the same one in a later pass. */
export type FixFilter = (finding: Finding, fix: Fix) => boolean | Promise<boolean>;

export const SAFE_FIXES: FixFilter = (_finding, fix) => fix.kind === 'safe';
export const ALL_FIXES: FixFilter = () => true;

export interface FixLoopResult extends CheckResult {
  applied: Finding[];
}

/** Fixes in memory, pass after pass, until nothing changes. */
export class FixLoop {
  private applied: Finding[] = [];
  private readonly internalErrors: Skipped[] = [];
  private readonly dropped = new Set<string>();
  /** Every text that each file has had, to notice fixes that undo each other. */
  private readonly history = new Map<string, string[]>();
  private readonly reverted = new Set<string>();
  private readonly projectRuleIds: ReadonlySet<string>;

  constructor(
    private readonly session: Session,
    private readonly accepts: FixFilter,
  ) {
    const { rules } = session.selection;
    this.projectRuleIds = new Set(rules.flatMap(({ rule }) => (rule.checkProject ? rule.id : [])));
  }

  async run(afterFirstCheck?: () => void): Promise<FixLoopResult> {
    let projectRules: ProjectRules = 'all';
    for (let pass = 1; ; pass++) {
      const review = this.session.newReview();
      const ahead = await this.applyAhead(review);
      let { findings: current, skipped } = this.check({ review, projectRules });
      if (pass === 1) afterFirstCheck?.();
      let candidates = await this.choose(current);
      if (candidates.length === 0 && projectRules !== 'all' && this.projectRuleIds.size > 0) {
        ({ findings: current, skipped } = this.check({ review }));
        candidates = await this.choose(current);
      }
      projectRules = this.projectRulesAfter(pass, candidates);
      if (candidates.length === 0) {
        return {
          findings: current,
          skipped: [...skipped, ...this.internalErrors],
          applied: this.applied,
        };
      }
      if (pass > MAX_PASSES) this.revert(candidates, `did not settle in ${MAX_PASSES} passes`);
      else await this.apply(candidates, ahead);
    }
  }

  /** The session's findings, less the fixes that this loop has found faulty. */
  check(options?: CheckOptions): CheckResult {
    const { findings, skipped } = this.session.check(options);
    return { findings: findings.map((finding) => this.withoutFaultyFix(finding)), skipped };
  }

  /**
   * A rule such as dead-code/unused-member goes through the whole project after any change. Once
   * none of them has a fix left, they wait until the other rules have none either. Otherwise a class
   * that gains one service in each of twenty passes would have them run twenty times.
   */
  private projectRulesAfter(pass: number, candidates: readonly Finding[]): ProjectRules {
    const hasFixLeft = candidates.some(({ rule }) => this.projectRuleIds.has(rule));
    return pass === 1 || hasFixLeft ? 'with fixes' : 'none';
  }

  private async applyAhead(review: Review): Promise<AppliedAhead> {
    const { session, accepts } = this;
    const results: AppliedAhead = new Map();
    // Any other filter may ask the user. A few files keep their trees anyway.
    if ((accepts !== SAFE_FIXES && accepts !== ALL_FIXES) || session.targets.length <= FEW_FILES)
      return results;
    for (const [path, findings] of session.checkEach(review)) {
      if (findings.some(fixOf))
        await applyAhead(session, path, await this.choose(findings), results);
    }
    return results;
  }

  private async choose(findings: Finding[]): Promise<Finding[]> {
    const chosen: Finding[] = [];
    for (const finding of findings) {
      const fix = fixOf(finding);
      if (fix && (await this.accepts(finding, fix))) chosen.push(finding);
    }
    return chosen;
  }

  private async apply(candidates: Finding[], ahead: AppliedAhead): Promise<void> {
    const { workspace } = this.session;
    const { files, applied, broken } = await runPass(this.session, candidates, ahead);
    for (const { finding, error } of broken) {
      this.dropped.add(identityOf(finding));
      this.internalErrors.push(internalError(finding.path, finding.rule, error));
    }
    const repeated = new Set(files.filter((file) => this.isRepeat(file)).map(({ path }) => path));
    workspace.update(files);
    this.applied = this.applied.concat(applied);
    const circling = applied.filter(
      (finding) => touches(finding, repeated) || pathsIn(finding).length === 0,
    );
    if (circling.length > 0) this.revert(circling, 'go round in a circle');
  }

  private isRepeat({ path, text }: NewText): boolean {
    const texts = this.history.get(path) ?? [this.session.workspace.sources.read(path) as string];
    this.history.set(path, [...texts, text]);
    // Once is no circle: a method gains #[Override] while its parent's is removed as dead, and loses it again.
    return texts.filter((earlier) => earlier === text).length > 1;
  }

  /** Puts the files back as they were, with all that share a fix with them. */
  private revert(findings: Finding[], problem: string): void {
    const { workspace } = this.session;
    const affected = new Set(findings.flatMap((finding) => [finding.path, ...pathsIn(finding)]));
    for (const path of affected) {
      const rules = new Set(
        findings
          .filter((each) => each.path === path || pathsIn(each).includes(path))
          .map(({ rule }) => rule),
      );
      this.internalErrors.push(
        internalError(path, [...rules].join(' and '), `the fixes ${problem}, so none was made`),
      );
    }
    const linked = groupsOf(this.applied).filter((group) =>
      group.some((path) => affected.has(path)),
    );
    for (const path of [...affected, ...linked.flat()]) this.reverted.add(path);
    this.applied = this.applied.filter((finding) => !this.isReverted(finding));
    workspace.update(
      linked.flat().map((path) => new SourceText(path, workspace.sources.original(path) as string)),
    );
  }

  private isReverted(finding: Finding): boolean {
    return this.reverted.has(finding.path) || touches(finding, this.reverted);
  }

  private withoutFaultyFix(finding: Finding): Finding {
    const isFaulty =
      fixOf(finding) && (this.dropped.has(identityOf(finding)) || this.isReverted(finding));
    return isFaulty
      ? { ...finding, outcome: refuse('its fix was dropped after a fault of phplx') }
      : finding;
  }
}

/** Offsets move between passes, so they are no part of it. */
function identityOf({ rule, path, message }: Finding): string {
  return `${rule}\0${path}\0${message}`;
}

export function pathsIn(finding: Finding): string[] {
  const fix = fixOf(finding);
  return fix ? pathsOf(fix) : [];
}

function touches(finding: Finding, paths: ReadonlySet<string>): boolean {
  return paths.size > 0 && pathsIn(finding).some((path) => paths.has(path));
}

/** The changed files, with those that share a fix in one group. */
export function groupsOf(applied: readonly Finding[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const finding of applied) {
    const parts = new Set(pathsIn(finding).map((path) => groups.get(path) ?? [path]));
    const merged = parts.size === 1 ? ([...parts][0] as string[]) : [...parts].flat();
    for (const path of merged) groups.set(path, merged);
  }
  return [...new Set(groups.values())];
}
