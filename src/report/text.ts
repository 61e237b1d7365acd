/** Findings and diffs, for a person. */

import type { FileDiff } from '#editing';
import type { ReportedFinding } from '#engine';
import { toText } from '#syntax';
import { type Colors, escapeControls } from './terminal.ts';

export function formatFinding(finding: ReportedFinding, colors: Colors): string {
  const { file, line, column, rule, message } = finding;
  const heading = `${colors.bold(`${escapeControls(file)}:${line}:${column}`)}  ${colors.dim(rule)}`;
  const sentences = (finding.finding.isMultiline ? message.split('\n') : [message]).map(
    escapeControls,
  );
  const lines = [...sentences, ...codeFrame(finding, colors)];
  const advice = adviceOn(finding);
  if (advice)
    lines.push((finding.fix === 'safe' ? colors.green : colors.yellow)(escapeControls(advice)));
  lines.push(
    ...finding.hazards.map((hazard) => colors.dim(escapeControls(describeHazard(hazard, finding)))),
  );
  return `${heading}\n${lines.map((text) => `  ${text}\n`).join('')}\n`;
}

/** The first hazard's reason is in the advice already. */
function describeHazard(
  { id, reason, file, line }: ReportedFinding['hazards'][number],
  { caution }: ReportedFinding,
): string {
  return `Hazard ${id} at ${file}:${line}${reason === caution ? '' : `: ${reason}`}.`;
}

export function adviceOn({ fix, caution, refusal }: ReportedFinding): string | undefined {
  if (fix === 'safe') return 'Has a safe fix.';
  if (fix === 'unsafe') return `Has an unsafe fix: ${caution}.`;
  return refusal ? `No fix: ${refusal}.` : undefined;
}

function codeFrame({ excerpt, line }: ReportedFinding, colors: Colors): string[] {
  const [before = '', marked = '', after = ''] = excerpt.parts.map((part) =>
    escapeControls(toText(part)).replaceAll('\t', '    '),
  );
  const pointer = ' '.repeat([...before].length) + colors.red('^'.repeat([...marked].length || 1));
  const gutter = ' '.repeat(String(line).length);
  return [
    `${colors.dim(`${line} |`)} ${before}${marked}${after}`,
    `${colors.dim(`${gutter} |`)} ${pointer}`,
  ];
}

export function formatColoredDiff(diff: FileDiff, colors: Colors): string {
  const [from = '', to = '', ...body] = toText(diff.patch(false)).slice(0, -1).split(/\r?\n/);
  const paints: Record<string, (text: string) => string> = {
    '+': colors.green,
    '-': colors.red,
    '@': colors.cyan,
  };
  const lines = body.map((line) =>
    (paints[line[0] ?? ''] ?? String)(escapeControls(line.replace(/\r$/, ''))),
  );
  return `${[colors.bold(from), colors.bold(to), ...lines].join('\n')}\n`;
}
