/** `--verify`: makes the fixes, and keeps those with which the project's own command still passes. */

import { FileDiff } from '#editing';
import { SourceText } from '#syntax';
import type { Finding } from '../finding.ts';
import { problemKey } from '../finding.ts';
import type { FixFilter } from '../loop.ts';
import type { RunResult, TakenBack } from '../result.ts';
import type { FixOptions } from '../run.ts';
import { fix } from '../run.ts';
import type { Session } from '../session.ts';
import { bisect } from './bisect.ts';
import { TrialFiles } from './trial-files.ts';

export interface VerifyOptions extends Omit<FixOptions, 'isPreview'> {
  /** Runs the command on the files as they are on disk. `fixCount` says how many fixes they hold. */
  passes(fixCount: number): Promise<boolean>;
  /** The most runs with fixes. */
  maxRuns: number;
}

/** The fixes are on disk afterwards. If this throws, none is. */
export async function fixAndVerify(session: Session, options: VerifyOptions): Promise<RunResult> {
  const trials = new Trials(session, options);
  const files = new TrialFiles(session.workspace.project.root);
  let runs = 0;
  const passes = async (result: RunResult, fixCount: number) => {
    files.apply(result.changes);
    runs++;
    return options.passes(fixCount);
  };
  try {
    const all = await trials.fixWith(undefined);
    const units = [...trials.seen.keys()];
    if (all.changes.length === 0 || (await passes(all, units.length))) {
      files.keep();
      return { ...all, verification: { runs, takenBack: [] } };
    }
    const { kept, failed, untried } = await bisect(
      units.sort(),
      async (applied) => passes(await trials.fixWith(applied), applied.length),
      () => runs < options.maxRuns,
    );
    const result = await trials.fixWith(kept);
    files.apply(result.changes);
    files.keep();
    const takenBack = [...failed, ...untried].map((unit) => ({
      ...(trials.seen.get(unit) as TakenBack),
      isTried: failed.includes(unit),
    }));
    const findings = result.findings.map((reported) => {
      if (!reported.fix || !trials.seen.has(trials.identify(reported.finding).unit))
        return reported;
      return {
        ...reported,
        fix: null,
        caution: null,
        hazards: [],
        refusal: 'it was taken back by --verify',
      };
    });
    return { ...result, findings, verification: { runs, takenBack } };
  } catch (error) {
    files.takeBack();
    throw error;
  }
}

/** Fixes the project in memory again and again, each time from the user's own text. */
class Trials {
  /** Each fix of the full run, by an id that stays the same whichever others are made. */
  readonly seen = new Map<string, TakenBack>();
  private readonly diffs = new Map<string, { source: SourceText; diff: FileDiff }>();

  constructor(
    private readonly session: Session,
    private readonly options: VerifyOptions,
  ) {}

  /** With no list, all fixes are made. A fix that spans files is one unit, so it stays whole. */
  fixWith(units: readonly string[] | undefined): Promise<RunResult> {
    const { workspace } = this.session;
    const { sources } = workspace;
    workspace.update(
      [...sources.replaced.keys()].map((path) => ({
        path,
        text: sources.original(path) as string,
      })),
    );
    const chosen = units && new Set(units);
    const accepts: FixFilter = async (finding, made) => {
      if (!(await this.options.accepts(finding, made))) return false;
      const { unit, line } = this.identify(finding);
      if (!chosen)
        this.seen.set(unit, { rule: finding.rule, file: finding.path, line, isTried: true });
      return chosen?.has(unit) ?? true;
    };
    return fix(this.session, { ...this.options, accepts });
  }

  /** By its line in the user's own text. The ids sort by file and line, so that neighbours are tried together. */
  identify({ path, rule, message, start }: Finding): { unit: string; line: number } {
    const { sources } = this.session.workspace;
    const text = sources.read(path) as string;
    let known = this.diffs.get(path);
    if (known?.source.text !== text) {
      known = {
        source: new SourceText(path, text),
        diff: new FileDiff(path, sources.original(path) as string, text),
      };
      this.diffs.set(path, known);
    }
    const line = known.diff.lineBefore(known.source.lineOf(start));
    return { unit: `${path}\0${String(line).padStart(9)}\0${problemKey(rule, message)}`, line };
  }
}
