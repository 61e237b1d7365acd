/** What goes to which stream. */
import type { RunResult } from '../engine/result.ts';
import { findUpward } from '../project/paths.ts';
import { formatJson } from '../report/json.ts';
import { formatSummary, type SummaryOptions } from '../report/summary.ts';
import { colorsFor } from '../report/terminal.ts';
import { formatColoredDiff, formatFinding } from '../report/text.ts';

export const FORMATS = ['text', 'json'] as const;

export interface OutputOptions extends SummaryOptions {
  format: (typeof FORMATS)[number];
  root: string;
}

export function printResult(result: RunResult, options: OutputOptions): void {
  const { stdout, stderr } = process;
  const withGitLines = (findUpward(options.root, ['.git']) ?? options.root) === options.root;
  if (options.format === 'json') {
    stdout.write(formatJson(result, withGitLines));
  } else {
    const isPreview = options.mode === 'preview';
    if (isPreview) printPatch(result, withGitLines);
    const stream = isPreview ? stderr : stdout;
    stream.write(
      result.findings.map((finding) => formatFinding(finding, colorsFor(stream))).join(''),
    );
  }
  stderr.write(formatSummary(result, options, colorsFor(stderr)));
}

/** A terminal gets text that is safe to show; anything else gets the exact bytes. */
function printPatch({ changes }: RunResult, withGitLines: boolean): void {
  const { stdout } = process;
  if (stdout.isTTY)
    stdout.write(
      changes.map((change) => `${formatColoredDiff(change, colorsFor(stdout))}\n`).join(''),
    );
  else stdout.write(changes.map(({ diff }) => diff.patch(withGitLines)).join(''), 'latin1');
}
