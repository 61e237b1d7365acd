/** `fix --interactive`: shows each fix and asks. Nothing is written before the last answer. */
import { createInterface } from 'node:readline';
import type { FileDiff, Fix } from '#editing';
import {
  type Finding,
  type FixOptions,
  fix,
  previewFix,
  type RunResult,
  reportFindings,
  type Session,
} from '#engine';
import { colorsFor, formatColoredDiff, formatFinding } from '#report';
import { Decisions } from './decisions.ts';

const ANSWERS = {
  yes: 'apply this fix',
  no: 'leave it',
  all: 'apply it, and all further fixes of this rule that are as safe',
  drop: 'leave it, and all further fixes of this rule',
  quit: 'leave the rest, and write the fixes accepted so far',
};

type Answer = keyof typeof ANSWERS;

export async function fixInteractively(
  session: Session,
  options: Omit<FixOptions, 'accepts'>,
): Promise<RunResult> {
  // The terminal itself edits the line, so Ctrl-C ends the run as it ends any other.
  const lines = createInterface({ input: process.stdin, terminal: false });
  const review = new Review(session, lines[Symbol.asyncIterator]());
  try {
    return await fix(session, { ...options, accepts: (...asked) => review.accepts(...asked) });
  } finally {
    lines.close();
  }
}

class Review {
  private readonly decisions: Decisions;
  private readonly wantedRules = new Map<string, Fix['kind']>();
  private readonly droppedRules = new Set<string>();
  private hasQuit = false;

  constructor(
    private readonly session: Session,
    private readonly lines: AsyncIterator<string>,
  ) {
    this.decisions = new Decisions(session.workspace.sources);
  }

  async accepts(finding: Finding, { kind }: Fix): Promise<boolean> {
    const { rule } = finding;
    const earlier = this.decisions.recall(finding, kind);
    if (earlier !== undefined) return earlier;
    if (this.hasQuit || this.droppedRules.has(rule)) return false;
    const wanted = this.wantedRules.get(rule);
    if (wanted === kind || wanted === 'unsafe') return true;
    const diffs = await previewFix(this.session, finding);
    if (diffs.length === 0) return false;
    this.show(finding, diffs);
    const answer = await this.ask(kind);
    if (answer === 'all') this.wantedRules.set(rule, kind);
    if (answer === 'drop') this.droppedRules.add(rule);
    this.hasQuit = answer === 'quit';
    const isAccepted = answer === 'yes' || answer === 'all';
    this.decisions.record(finding, kind, isAccepted);
    return isAccepted;
  }

  private show(finding: Finding, diffs: FileDiff[]): void {
    const colors = colorsFor(process.stderr);
    const reported = reportFindings(this.session.workspace, [finding], []);
    const parts = [
      ...reported.map((each) => formatFinding(each, colors)),
      ...diffs.map((diff) => formatColoredDiff(diff, colors)),
    ];
    process.stderr.write(parts.join(''));
  }

  private async ask(kind: Fix['kind']): Promise<Answer> {
    const { stderr, stdin } = process;
    const words = Object.keys(ANSWERS) as Answer[];
    const question = `Apply this ${kind} fix? [${words.map((word) => word[0]).join(',')},?] `;
    for (;;) {
      stderr.write(colorsFor(stderr).bold(question));
      const { done, value } = await this.lines.next();
      // A terminal has echoed the end of the line.
      if (done || !stdin.isTTY) stderr.write('\n');
      const typed = done ? 'quit' : value.trim().toLowerCase();
      const answer = words.find((word) => word === typed || word[0] === typed);
      const help = words.map((word) => `  ${word[0]}  ${ANSWERS[word]}\n`);
      stderr.write(answer ? '\n' : help.join(''));
      if (answer) return answer;
    }
  }
}
