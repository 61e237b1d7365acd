import { pathsOf, refuse } from '../fixing/fix.ts';
import type { Scope } from '../project/scope.ts';
import { checkFile, checkProject } from './checker.ts';
import { type Checked, type Finding, fixOf } from './finding.ts';
import type { Selection } from './selection.ts';
import type { Workspace } from './workspace.ts';

export type Progress = (
  step: 'Indexing' | 'Checking' | 'Fixing',
  done: number,
  total: number,
) => void;

/** The chosen rules on the chosen files of a workspace. */
export class Session {
  readonly targets: readonly string[];

  constructor(
    readonly workspace: Workspace,
    readonly selection: Selection,
    readonly scope: Scope,
    readonly progress: Progress,
  ) {
    this.targets = scope.phpFiles.filter((path) => scope.includes(path));
  }

  /** The findings for the text as it now stands, in order. Only what may have changed is redone. */
  check(): Checked {
    const { workspace, targets } = this;
    const { rules } = this.selection;
    const fileRules = rules.filter(({ rule }) => rule.check);
    const parts = targets.map((path, index) => {
      this.progress('Checking', index, targets.length);
      return workspace.memo.get(`check ${path}`, () => checkFile(workspace, path, fileRules));
    });
    for (const active of rules.filter(({ rule }) => rule.checkProject)) {
      parts.push(
        workspace.memo.get(`project ${active.rule.id}`, () => checkProject(workspace, active)),
      );
    }
    const findings = parts
      .flatMap((part) => part.findings)
      .filter(({ path }) => this.scope.includes(path));
    return {
      findings: findings.map((finding) => this.confine(finding)).sort(compareFindings),
      skipped: parts.flatMap((part) => part.skipped),
    };
  }

  private confine(finding: Finding): Finding {
    const fix = fixOf(finding);
    const outside = fix && pathsOf(fix).find((path) => !this.scope.includes(path));
    if (!outside) return finding;
    return {
      ...finding,
      outcome: refuse(`it would also change ${outside}, which this run leaves alone`),
    };
  }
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
