/** What goes to which stream. */
import type { RunResult, Session } from '#engine';
import { findUpward, projectPath } from '#project';
import {
  colorsFor,
  FORMATTERS,
  type Format,
  formatColoredDiff,
  formatFinding,
  formatSummary,
  type SummaryOptions,
} from '#report';

interface OutputOptions extends Omit<SummaryOptions, 'rules'> {
  format: Format;
  session: Session;
  /** Standard output holds something else, so the findings go to standard error. */
  isOutputTaken?: boolean;
}

export async function printResult(result: RunResult, options: OutputOptions): Promise<void> {
  const { stdout, stderr } = process;
  const { format, session, mode, isOutputTaken } = options;
  const folderInRepository = folderOf(session.workspace.project.root);
  if (format === 'text') {
    if (mode === 'preview') printPatch(result, folderInRepository === '');
    const stream = mode === 'preview' || isOutputTaken ? stderr : stdout;
    const colors = colorsFor(stream);
    stream.write(result.findings.map((finding) => formatFinding(finding, colors)).join(''));
  } else {
    const formatter = await FORMATTERS[format]();
    stdout.write(await formatter(result, { session, folderInRepository }));
  }
  const rules = session.selection.rules.map(({ rule }) => rule);
  stderr.write(formatSummary(result, { ...options, rules }, colorsFor(stderr)));
}

function folderOf(root: string): string {
  const folder = projectPath(findUpward(root, ['.git']) ?? root, root);
  return folder && `${folder}/`;
}

/** A terminal gets text that is safe to show; anything else gets the exact bytes. */
function printPatch({ changes }: RunResult, withGitLines: boolean): void {
  const { stdout } = process;
  const patches = changes.map(({ diff }) =>
    stdout.isTTY ? `${formatColoredDiff(diff, colorsFor(stdout))}\n` : diff.patch(withGitLines),
  );
  stdout.write(patches.join(''), stdout.isTTY ? 'utf8' : 'latin1');
}
