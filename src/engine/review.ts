import { type Fix, type Hazard, pathsOf, refuse, withHazards } from '#editing';
import { Observers } from '#safety';
import type { Coverage } from './coverage.ts';
import { type Finding, fixOf } from './finding.ts';
import { Ignores } from './ignores/ignores.ts';

/**
 * What becomes of the rules' findings: which are ignored, and how safe each fix is in the light of
 * the whole project. It holds for the files as they are when it is made.
 */
export class Review {
  readonly ignores: Ignores;
  private readonly observers: Observers;
  private readonly graded = new Map<Finding, Finding>();

  constructor(
    private readonly coverage: Coverage,
    /** Whether the run lets a rule work on a file. */
    private readonly isActiveAt: (ruleId: string, path: string) => boolean,
  ) {
    this.ignores = new Ignores(coverage);
    this.observers = new Observers(
      coverage.workspace.observerHost,
      coverage.selection.knownObservers,
    );
  }

  /** Those that are not ignored, each with the final grade of its fix. */
  of(findings: readonly Finding[]): Finding[] {
    return findings
      .filter((finding) => !this.ignores.silences(finding))
      .map((finding) => {
        const fix = fixOf(finding);
        if (!fix) return finding;
        const graded = this.graded.get(finding) ?? this.restrictFix(finding, fix);
        this.graded.set(finding, graded);
        return graded;
      });
  }

  /** A fix may not reach what the user keeps from its rule. */
  private restrictFix(finding: Finding, fix: Fix): Finding {
    const outside = pathsOf(fix).find(
      (path) => path !== finding.path && !this.isActiveAt(finding.rule, path),
    );
    const outcome = outside
      ? refuse(`it would also change ${outside}, which this run leaves alone`)
      : (this.ignores.refusalFor(finding.rule, fix) ?? this.regrade(finding, fix));
    return outcome === fix ? finding : { ...finding, outcome };
  }

  /** A fix is safe if every hazard of its own is accepted, and no code can observe what it changes. */
  private regrade({ rule, path }: Finding, fix: Fix): Fix {
    const counts = (hazard: Hazard) => !this.coverage.selection.isAccepted(hazard, rule, path);
    const hazards = [
      ...(fix.hazards ?? []).filter(counts),
      ...this.observers.hazardsOf(fix.changes ?? [], path, counts),
    ];
    return hazards.length === 0 && fix.kind === 'safe' ? fix : withHazards(fix, hazards);
  }
}
