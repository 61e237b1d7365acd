/** Runs the rules, and hands each finding to its transform while the tree is still there. */

import type { FileAnalysis, RuleContext, RuleSetup } from '#analysis';
import type { Hazard, Transform, TransformContext } from '#editing';
import {
  commentThatWouldBeLost,
  Editor,
  type Fix,
  pathsOf,
  type Refusal,
  refuse,
  withHazards,
} from '#editing';
import { Unreadable, UsageError } from '#project';
import { DEFAULT_HAZARD, gradedForMissingCode, hazardsWithin, observableChangesOf } from '#safety';
import type { PhpVersion } from '#syntax';
import {
  idOfKind,
  NODE_KINDS,
  type Node,
  PhpFile,
  type Range,
  type SourceText,
  toText,
} from '#syntax';
import { type CheckResult, type Finding, failure } from './finding.ts';
import type { ActiveRule } from './selection.ts';
import type { Workspace } from './workspace.ts';

interface Report {
  active: ActiveRule;
  file: SourceText;
  at: Range;
  message: string;
  data: unknown;
}

type Handler = { active: ActiveRule; handle: (node: Node) => void };

/** The rules of one file, or the rules of the whole project. */
class Check {
  private readonly checked: CheckResult = { findings: [], skipped: [] };
  private readonly inactiveRules: string[] = [];
  private readonly reports: Report[] = [];
  private readonly failed = new Set<ActiveRule>();

  constructor(
    private readonly workspace: Workspace,
    private readonly path: string,
  ) {}

  /** One walk of the file serves all rules. */
  runFileRules(analysis: FileAnalysis, rules: readonly ActiveRule[]): void {
    const handlers = NODE_KINDS.map((): Handler[] | null => null);
    for (const active of rules) {
      const own = this.handlersOf(active, analysis);
      for (const kind in own) {
        const handler = { active, handle: own[kind] as Handler['handle'] };
        const id = idOfKind(kind);
        if (id >= 0 && !handlers[id]?.push(handler)) handlers[id] = [handler];
      }
    }
    const { nodes, kindIds } = analysis.file;
    for (let at = 0; at < kindIds.length; at++) {
      const interested = handlers[kindIds[at] as number];
      if (!interested) continue;
      for (const { active, handle } of interested) this.catchRuleError(active, handle, nodes[at]);
    }
  }

  runProjectRule(active: ActiveRule): void {
    const { rule, options, isNamed } = active;
    const report = (file: SourceText, at: Range, message: string, data: unknown) => {
      this.reports.push({ active, file, at, message, data });
    };
    const note = (sentence: string) => {
      this.checked.notes = [...(this.checked.notes ?? []), toText(sentence)];
    };
    this.catchRuleError(active, () =>
      rule.checkProject?.({ ...this.workspace.analysis, options, isNamed, report, note }),
    );
  }

  finish(): CheckResult {
    for (const report of this.reports) {
      this.catchRuleError(report.active, () => this.checked.findings.push(this.toFinding(report)));
    }
    return this.inactiveRules.length > 0
      ? { ...this.checked, inactiveRules: this.inactiveRules }
      : this.checked;
  }

  private handlersOf(active: ActiveRule, analysis: FileAnalysis): Record<string, unknown> {
    const { rule, options, isNamed, isForced } = active;
    const report = (at: Range, message: string, data: unknown) => {
      this.reports.push({ active, file: analysis.file, at, message, data });
    };
    const handlers = this.catchRuleError(active, () => {
      const isOn = isForced || typeof rule.onByDefault !== 'function' || rule.onByDefault(analysis);
      if (!isOn) this.inactiveRules.push(rule.id);
      return isOn ? rule.check?.(contextOf(analysis, options, isNamed, report)) : undefined;
    });
    return handlers ?? {};
  }

  private toFinding(report: Report): Finding {
    const { active, file, at, message } = report;
    const outcome = this.transform(report) ?? null;
    const blocks = active.rule.blocks?.(report.data);
    return {
      rule: active.rule.id,
      path: file.path,
      start: at.start,
      end: at.end,
      message,
      outcome,
      ...(blocks && { blocks }),
      ...(active.rule.hasMultilineMessages && { isMultiline: true }),
    };
  }

  private transform({ active, file: text, data }: Report): Fix | Refusal | undefined {
    const { analysis, project } = this.workspace;
    const { transform, options, isNamed } = active;
    if (!transform) return undefined;
    const phpVersion = project.phpVersionOf(text.path);
    const outcome = gradedForMissingCode(analysis, active.rule, () =>
      transform.fix(data, this.contextOfFix(text, { options, isNamed, phpVersion })),
    );
    return outcome && outcome.kind !== 'refusal'
      ? (this.refusalFor(outcome, text) ?? this.withChanges(outcome, text, transform))
      : outcome;
  }

  /** Getters only where they are needed: V8 keeps all that one can reach until a full collection. */
  private contextOfFix(
    text: SourceText,
    setup: RuleSetup<unknown> & { phpVersion: PhpVersion },
  ): TransformContext<unknown> {
    const { analysis } = this.workspace;
    const { options, isNamed, phpVersion } = setup;
    if (text instanceof PhpFile)
      return { options, isNamed, phpVersion, file: text, edit: new Editor(text), ...analysis };
    const open = () => this.open(text.path, text);
    return {
      ...analysis,
      ...setup,
      get file() {
        return open();
      },
      get edit() {
        return new Editor(open());
      },
    };
  }

  /** What no transform may do, checked once for all of them. */
  private refusalFor({ edits }: Fix, own: SourceText): Refusal | undefined {
    const { project, sources } = this.workspace;
    for (const path of new Set(edits.map((edit) => edit.path))) {
      if (project.isVendor(path))
        return refuse(`it would change ${path}, which is not the project's own`);
      if (!sources.isPhp(path)) continue;
      const file = this.open(path, own);
      const comment = commentThatWouldBeLost(
        file,
        edits.filter((edit) => edit.path === path),
      );
      if (comment) return refuse('a comment would be lost', { file, node: comment });
    }
    return undefined;
  }

  /** Notes what the fix changes, for `Session` to hold against the observers, and names its own hazards. */
  private withChanges(fix: Fix, own: SourceText, { hazard = DEFAULT_HAZARD }: Transform): Fix {
    const { analysis, sources } = this.workspace;
    // A plug-in may build its fix without `graded()`.
    const stated = fix.hazards ?? (fix.kind === 'unsafe' ? [{ reason: fix.caution ?? '' }] : []);
    const hazards = stated.map((each): Hazard => ({ id: hazard, ...each }));
    const changes = [...(fix.changes ?? [])];
    for (const path of pathsOf(fix).filter((each) => sources.isPhp(each))) {
      const file = this.open(path, own);
      const inFile = observableChangesOf(
        file,
        fix.edits.filter((edit) => edit.path === path),
      );
      changes.push(...inFile);
      hazards.push(...hazardsWithin(analysis, file, inFile));
    }
    return withHazards({ ...fix, changes }, hazards);
  }

  private open(path: string, known: SourceText): PhpFile {
    if (known instanceof PhpFile && known.path === path) return known;
    const file = this.workspace.sources.open(path);
    if (file instanceof Unreadable) throw new Error(`${path}: ${file.reason}`);
    return file;
  }

  /** A rule that throws is named, says no more about this file, and stops no other. */
  private catchRuleError<Result>(
    active: ActiveRule,
    work: (node: Node) => Result,
    node?: Node,
  ): Result | undefined {
    if (this.failed.size > 0 && this.failed.has(active)) return undefined;
    try {
      return work(node as Node);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.failed.add(active);
      this.checked.skipped.push(failure(this.path, `the rule ${active.rule.id} failed`, error));
      return undefined;
    }
  }
}

/** Spelled out, since `...analysis` is slower, and this runs for each rule and file. */
function contextOf(
  analysis: FileAnalysis,
  options: unknown,
  isNamed: boolean,
  report: RuleContext<unknown, unknown>['report'],
): RuleContext<unknown, unknown> {
  return {
    project: analysis.project,
    sources: analysis.sources,
    symbols: analysis.symbols,
    usageProviders: analysis.usageProviders,
    typesOf: analysis.typesOf,
    shared: analysis.shared,
    lookUp: analysis.lookUp,
    collect: analysis.collect,
    file: analysis.file,
    types: analysis.types,
    phpVersion: analysis.phpVersion,
    options,
    isNamed,
    report,
  };
}

export function checkFile(
  workspace: Workspace,
  path: string,
  rules: readonly ActiveRule[],
): CheckResult {
  const text = workspace.sources.read(path);
  const concerned =
    text instanceof Unreadable
      ? rules
      : rules.filter(({ rule }) => rule.words?.every((word) => text.search(word) >= 0) ?? true);
  // With no rule at all, the file is still parsed, so that a syntax error is reported.
  if (concerned.length === 0 && rules.length > 0) return { findings: [], skipped: [] };
  const file = workspace.sources.open(path);
  if (file instanceof Unreadable) {
    const { project } = workspace;
    const isTemplate = file.isSyntaxError && project.matcherFor(project.config.templates)(path);
    return { findings: [], skipped: isTemplate ? [] : [{ path, ...file }] };
  }
  // Summarizing it now, while the tree is there, spares parsing it again for the index. A run of
  // rules that look at few files may never need that.
  if (concerned.some(({ rule }) => !rule.words)) workspace.symbols.index.summaryOf(path);
  const check = new Check(workspace, path);
  check.runFileRules(workspace.analysisOf(file), concerned);
  return check.finish();
}

export function checkProject(workspace: Workspace, rule: ActiveRule): CheckResult {
  const check = new Check(workspace, '.');
  check.runProjectRule(rule);
  return check.finish();
}
