/** The closing lines of a run: what happened, and what to do next. */

import type { Rule } from '#analysis';
import type { RunResult, Skipped, TakenBack } from '#engine';
import { toText } from '#syntax';
import { describeBlockedUpgrades, describeWaiting } from './migrations.ts';
import { type Colors, escapeControls, plural } from './terminal.ts';

export interface SummaryOptions {
  mode: 'check' | 'preview' | 'fix';
  /** The command that applies fixes to the same files with the same rules. */
  fixCommand: string;
  showsStacks: boolean;
  /** The rules of the run. */
  rules: readonly Rule[];
  /** What else phplx could do for this project. */
  offers?: readonly string[];
}

export function formatSummary(result: RunResult, options: SummaryOptions, colors: Colors): string {
  const lines = [
    ...describeSkipped(result.skipped, options.showsStacks, colors),
    ...[...result.notes, ...(result.hookNotes ?? [])].map((note) =>
      colors.dim(escapeControls(note)),
    ),
    ...describeChanges(result, options, colors),
    ...describeVerification(result, colors),
    ...describeFindings(result, options, colors),
    ...describeUnwritten(result).map(colors.red),
    ...describeWaiting(result),
    ...describeBlockedUpgrades(result),
    ...describeSilenced(result).map(colors.dim),
    ...nextSteps(result, options),
    ...(options.offers ?? []).map(escapeControls),
  ];
  return lines.map((line) => `${line}\n`).join('');
}

/** A commit that goes ahead hears only which files were fixed. One that is blocked also hears how to go on. */
export function formatHookSummary(
  result: RunResult,
  options: SummaryOptions,
  colors: Colors,
): string {
  const { findings, changes, skipped, hookNotes = [] } = result;
  const fixed = changes.map(
    ({ file, fixes }) => `phplx fixed ${file} (${[...fixes.keys()].join(', ')})`,
  );
  const asText = (lines: string[]) => lines.map((line) => `${escapeControls(line)}\n`).join('');
  if (findings.length + skipped.length === 0) return asText([...fixed, ...hookNotes]);
  const problems = formatSummary({ ...result, changes: [] }, options, colors);
  const advice =
    'phplx blocked this commit. Mend the above and stage it, or record the findings with "phplx baseline". To commit anyway: git commit --no-verify';
  return `${asText(fixed)}${problems}${colors.red(advice)}\n`;
}

export function describeSkipped(
  skipped: readonly Skipped[],
  showsStacks: boolean,
  colors: Colors,
): string[] {
  return skipped.flatMap(({ path, shownPath = path, reason, stack }) => [
    colors.red(escapeControls(`${shownPath}: ${toText(reason)}`)),
    ...(stack && showsStacks ? stack.split('\n').map(escapeControls) : []),
  ]);
}

function describeSilenced({ silenced, skipped }: RunResult): string[] {
  const { ignored = 0, baselined = 0, outdated = 0 } = silenced ?? {};
  const hidden = [
    ...(ignored > 0 ? [`${ignored} ignored`] : []),
    ...(baselined > 0 ? [`${baselined} in the baseline`] : []),
  ];
  const lines = hidden.length > 0 ? [`Not shown: ${hidden.join(', ')}.`] : [];
  // A finding can vanish with the file that it builds on.
  if (outdated > 0 && skipped.length === 0) {
    lines.push(
      `To drop ${plural(outdated, 'solved finding')} from the baseline: phplx baseline --prune`,
    );
  }
  return lines;
}

function describeChanges(
  { changes }: RunResult,
  { mode }: SummaryOptions,
  colors: Colors,
): string[] {
  if (changes.length === 0) return [];
  const counts = tally(changes.flatMap(({ fixes }) => [...fixes]));
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const verb = mode === 'fix' ? 'Made' : 'Would make';
  return [
    colors.green(`${verb} ${plural(total, 'fix')} in ${plural(changes.length, 'file')}:`),
    ...table(counts),
    ...(mode === 'fix' ? changes.map(({ file }) => escapeControls(`Changed ${file}`)) : []),
  ];
}

function describeUnwritten({ skipped }: RunResult): string[] {
  const count = skipped.filter(({ isUnwritten }) => isUnwritten).length;
  return count > 0
    ? [
        `${plural(count, 'file')} could not be written, and still ${count === 1 ? 'needs its' : 'need their'} fixes.`,
      ]
    : [];
}

function describeVerification({ verification }: RunResult, colors: Colors): string[] {
  const takenBack = verification?.takenBack ?? [];
  const list = (heading: string, fixes: TakenBack[]) =>
    fixes.length === 0
      ? []
      : [
          colors.red(`Took back ${plural(fixes.length, 'fix')} ${heading}:`),
          ...fixes.map(({ file, line, rule }) => escapeControls(`  ${file}:${line}  ${rule}`)),
        ];
  return [
    ...list(
      'with which the command fails',
      takenBack.filter(({ isTried }) => isTried),
    ),
    ...list(
      'for which no run was left (raise --verify-runs, or run again)',
      takenBack.filter(({ isTried }) => !isTried),
    ),
  ];
}

function describeFindings(result: RunResult, { mode }: SummaryOptions, colors: Colors): string[] {
  const { findings, changes, skipped, filesChecked } = result;
  const checked = `Checked ${plural(filesChecked, 'file')}`;
  if (findings.length > 0) {
    const heading = `${checked}: ${plural(findings.length, 'finding')}${mode === 'check' ? '' : ' left'}:`;
    return [colors.red(heading), ...table(tally(findings.map(({ rule }) => [rule, 1])))];
  }
  if (skipped.some(({ isUnwritten }) => isUnwritten)) return [`${checked}.`];
  if (skipped.length > 0)
    return [`${checked}, with ${plural(skipped.length, 'error')} and no findings.`];
  if (result.waiting?.length) return [`${checked}: what is left needs an upgrade first.`];
  return [colors.green(`${checked}: nothing ${changes.length > 0 ? 'else ' : ''}to do.`)];
}

function nextSteps({ findings, changes, skipped }: RunResult, options: SummaryOptions): string[] {
  const { mode, fixCommand, showsStacks } = options;
  const count = (grade: string) => findings.filter(({ fix }) => fix === grade).length;
  const steps: string[] = [];
  if (mode === 'preview' && changes.length > 0)
    steps.push(`Nothing was written. To apply this: ${fixCommand}`);
  if (mode === 'check' && count('safe') > 0) {
    steps.push(
      `To make ${plural(count('safe'), 'safe fix')}: ${fixCommand} (add --dry-run to preview)`,
    );
  }
  if (count('unsafe') > 0) {
    steps.push(
      `To preview ${plural(count('unsafe'), 'unsafe fix')}: ${fixCommand} --unsafe --dry-run`,
    );
  }
  const [hazard] = findings.flatMap(({ hazards }) => hazards);
  if (hazard)
    steps.push(`For what a hazard means, and how to accept it: phplx explain ${hazard.id}`);
  // A pattern of the command line has no page.
  const unfixable = findings.find(
    ({ fix, rule }) => fix === null && !rule.startsWith('rewrite/'),
  )?.rule;
  if (unfixable) steps.push(`For the reason behind a finding: phplx explain ${unfixable}`);
  for (const { id, optionalStyle } of options.rules) {
    if (!optionalStyle || fixCommand.includes(id)) continue;
    if (findings.some(({ rule }) => rule === id) || changes.some(({ fixes }) => fixes.has(id)))
      steps.push(
        `To do without ${optionalStyle}, put this in phplx.json: { "rules": { "${id}": false } }`,
      );
  }
  const unparsed = skipped.find(({ lineOfSyntaxError }) => lineOfSyntaxError);
  if (unparsed)
    steps.push(
      `If a file is not meant to parse, put this in phplx.json: ${JSON.stringify({ exclude: [unparsed.path] })}`,
    );
  if (!showsStacks && skipped.some(({ stack }) => stack))
    steps.push('For the details of a fault, add --debug.');
  return steps.map(escapeControls);
}

function tally(entries: [string, number][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [rule, count] of entries) counts.set(rule, (counts.get(rule) ?? 0) + count);
  return counts;
}

function table(counts: Map<string, number>): string[] {
  const rows = [...counts].sort((first, second) => second[1] - first[1]);
  const width = String(rows[0]?.[1]).length;
  return rows.map(([rule, count]) => `  ${String(count).padStart(width)}  ${rule}`);
}
