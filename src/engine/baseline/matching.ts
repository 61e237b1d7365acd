/** Pairs findings with the entries of a baseline, by what they say and never by their lines. */
import { Unreadable } from '#project';
import { type PhpFile, toText } from '#syntax';
import type { Coverage } from '../coverage.ts';
import { type Finding, problemKey } from '../finding.ts';
import { unusedIgnore } from '../ignores/unused-ignore.ts';
import { type BaselineEntry, countFindings } from './baseline-file.ts';

const CODE_WIDTH = 120;

/** Among equal findings, an entry takes the one that is most like the one it was made from. */
const SIMILARITY_KEYS: ((entry: BaselineEntry) => string)[] = [
  (entry) => `${entry.in}\0${entry.code}`,
  (entry) => entry.in,
  (entry) => entry.code,
  () => '',
];

interface BaselineMatch {
  /** The findings that the baseline does not hold. */
  newFindings: Finding[];
  /** The baseline, less what this run has shown to be gone. */
  remaining: BaselineEntry[];
  outdated: number;
}

export function matchBaseline(
  coverage: Coverage,
  baseline: readonly BaselineEntry[],
  findings: Finding[],
): BaselineMatch {
  if (baseline.length === 0) return { newFindings: findings, remaining: [], outdated: 0 };
  const groups = new Map<string, { entries: BaselineEntry[]; found: Finding[] }>();
  for (const entry of baseline) {
    const key = keyOf(entry.file, entry.rule, entry.message);
    const group = groups.get(key) ?? { entries: [], found: [] };
    groups.set(key, group);
    group.entries.push(entry);
  }
  for (const finding of findings) {
    groups.get(keyOf(finding.path, finding.rule, toText(finding.message)))?.found.push(finding);
  }
  const inBaseline = new Set<Finding>();
  const remaining = [...groups.values()].flatMap(({ entries, found }) => {
    const paired = pair(coverage, entries, found);
    for (const finding of paired.found) inBaseline.add(finding);
    return wasChecked(coverage, entries[0] as BaselineEntry) ? paired.entries : entries;
  });
  const newFindings = findings.filter((finding) => !inBaseline.has(finding));
  return { newFindings, remaining, outdated: countFindings(baseline) - countFindings(remaining) };
}

/** The baseline with all of this run's findings. What it says of other files and rules stays. */
export function updatedBaseline(
  coverage: Coverage,
  { newFindings, remaining }: BaselineMatch,
  findings: readonly Finding[],
): BaselineEntry[] {
  const checked = findings.filter(({ path, rule }) => wasChecked(coverage, { file: path, rule }));
  return [
    ...remaining.filter((entry) => !wasChecked(coverage, entry)),
    ...[...new Set([...checked, ...newFindings])].map((finding) => entryOf(coverage, finding)),
  ];
}

/** Whether this run would have seen the entry's finding, if that were still there. */
function wasChecked(
  coverage: Coverage,
  { file, rule }: Pick<BaselineEntry, 'file' | 'rule'>,
): boolean {
  const { scope, selection, workspace } = coverage;
  if (!scope.includes(file)) return false;
  if (rule === unusedIgnore.id && selection.knownNames && !selection.isNarrowed) return true;
  return coverage.hasChecked(rule, file) || !workspace.project.store.resolveFile(file);
}

function entryOf({ workspace }: Coverage, finding: Finding): BaselineEntry {
  const { path, rule, message, start } = finding;
  const { sources } = workspace;
  const tree = sources.isPhp(path) ? sources.open(path) : undefined;
  const file = tree instanceof Unreadable ? undefined : tree;
  const text = file ?? sources.text(path);
  const line = toText(text?.line(text.lineOf(start)) ?? '').trim();
  return {
    file: path,
    rule,
    message: toText(message),
    in: file ? toText(declarationAround(file, start)) : '',
    code: line.slice(0, CODE_WIDTH).replace(/\s+/g, ' '),
    count: 1,
  };
}

function keyOf(file: string, rule: string, message: string): string {
  return `${file}\0${problemKey(rule, message)}`;
}

/** The entries and the findings that have a partner. */
function pair(coverage: Coverage, entries: BaselineEntry[], found: Finding[]) {
  // The usual case, which needs no look at the file.
  if (countFindings(entries) === found.length) return { entries, found };
  const unpaired = new Map(found.map((finding) => [finding, entryOf(coverage, finding)]));
  const tallies = entries.map((entry) => ({ entry, count: 0 }));
  for (const similarityKey of SIMILARITY_KEYS) {
    for (const [finding, seen] of unpaired) {
      const tally = tallies.find(
        ({ entry, count }) => count < entry.count && similarityKey(entry) === similarityKey(seen),
      );
      if (!tally) continue;
      tally.count++;
      unpaired.delete(finding);
    }
  }
  return {
    entries: tallies.flatMap(({ entry, count }) => (count > 0 ? { ...entry, count } : [])),
    found: found.filter((finding) => !unpaired.has(finding)),
  };
}

/** Such as `Mailer::send`. */
function declarationAround(file: PhpFile, offset: number): string {
  const names = file.declarations
    .flatMap((node) => [node, ...(node.kind === 'class' ? node.members : [])])
    .filter((node) => (node.doc ?? node).start <= offset && offset < node.end)
    .flatMap((node) => ('name' in node && node.name ? node.name.text : []));
  return names.join('::');
}
