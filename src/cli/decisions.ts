import { FileDiff, type Fix } from '#editing';
import { type Finding, problemKey } from '#engine';
import type { Sources } from '#project';
import { SourceText } from '#syntax';

interface Declined {
  /** How many equal findings of one line were declined. */
  count: number;
  /** Where they stand in `text`. */
  starts: Set<number>;
  text: string;
}

/**
 * A user's answers, kept while fixes move the code, so that a later pass does not ask again. Where
 * two findings could be mixed up, it forgets a "yes": a declined fix must never be made.
 */
export class Decisions {
  private readonly accepted = new Map<string, { text: string; kind: Fix['kind'] }>();
  private readonly declined = new Map<string, Declined>();
  private readonly declinedProblems = new Set<string>();
  private readonly versions = new Map<string, { source: SourceText; diff: FileDiff }>();

  constructor(private readonly sources: Sources) {}

  recall(finding: Finding, kind: Fix['kind']): boolean | undefined {
    const { problem, place, text } = this.identify(finding);
    const declined = this.declined.get(place);
    if (declined) {
      if (declined.text !== text) Object.assign(declined, { text, starts: new Set() });
      if (declined.starts.size < declined.count) declined.starts.add(finding.start);
      if (declined.starts.has(finding.start)) return false;
    }
    const accepted = this.accepted.get(place);
    // In the text that the answer was about, an equal finding on that line is another one.
    const isAccepted = accepted?.kind === kind && accepted.text !== text;
    return isAccepted && !this.declinedProblems.has(problem) ? true : undefined;
  }

  record(finding: Finding, kind: Fix['kind'], isAccepted: boolean): void {
    const { problem, place, text } = this.identify(finding);
    if (isAccepted) {
      this.accepted.set(place, { text, kind });
      return;
    }
    const declined = this.declined.get(place) ?? { count: 0, starts: new Set(), text };
    declined.count++;
    declined.starts.add(finding.start);
    this.declined.set(place, declined);
    this.declinedProblems.add(problem);
  }

  /** A place is a problem on a line of the file as it was before any fix. */
  private identify({ path, rule, message, start }: Finding) {
    const text = this.sources.read(path) as string;
    let version = this.versions.get(path);
    if (version?.source.text !== text) {
      const diff = new FileDiff(path, this.sources.original(path) as string, text);
      version = { source: new SourceText(path, text), diff };
      this.versions.set(path, version);
    }
    const problem = `${path}\0${problemKey(rule, message)}`;
    const line = version.diff.lineBefore(version.source.lineOf(start));
    return { problem, place: `${problem}\0${line}`, text };
  }
}
