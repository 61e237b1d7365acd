/** The `// ERROR` and `// REFUSED` marks of a fixture. */
import type { ReportedFinding } from '#engine';
import { toText } from '#syntax';
import type { MessageFormat } from './contract.ts';
import type { FixtureFile } from './fixture.ts';

interface Mark {
  file: string;
  line: number;
  /** The whole message; any, if it is empty. */
  message: string;
  /** A part of the reason for which there is no fix. */
  refusal: string | undefined;
}

const MARK = /\/\/ (ERROR|REFUSED)\b(.*?)(?=\/\/ (?:ERROR|REFUSED)\b|\?>|$)/g;

export function marksOf({ path, before }: FixtureFile, format: MessageFormat | undefined): Mark[] {
  return before.split(/\r\n?|\n/).flatMap((text, index) =>
    [...toText(text).matchAll(MARK)].map(([, kind, rest = '']) => ({
      file: path,
      line: index + 1,
      message: kind === 'ERROR' ? fill(format, rest.trim()) : '',
      refusal: kind === 'REFUSED' ? rest.trim() : undefined,
    })),
  );
}

/** For files in which `//` starts no comment. */
export function withoutMarks(bytes: string): string {
  return bytes.replace(/[ \t]*\/\/ (?:ERROR|REFUSED)\b[^\r\n]*/g, '');
}

function fill(format: MessageFormat | undefined, text: string): string {
  if (format === undefined) return text;
  const parts = text === '' ? [] : text.split('|');
  if (typeof format === 'function') return format(parts);
  return format.replace(/\{(\d+)\}/g, (hole, index: string) => parts[Number(index)] ?? hole);
}

/** One line for each mark with no finding, and for each finding with no mark. */
export function mismatches(marks: readonly Mark[], findings: readonly ReportedFinding[]): string[] {
  const left = [...findings];
  const missing: string[] = [];
  // A bare mark takes any finding of its line, so it chooses last.
  const isBare = (mark: Mark) => Number(!mark.message && !mark.refusal);
  for (const mark of marks.toSorted((first, second) => isBare(first) - isBare(second))) {
    const index = left.findIndex((finding) => meets(finding, mark));
    if (index >= 0) left.splice(index, 1);
    else missing.push(`${mark.file}:${mark.line}: expected ${describeMark(mark)}`);
  }
  return [
    ...missing,
    ...left.map(
      (finding) => `${finding.file}:${finding.line}: unexpected ${describeFinding(finding)}`,
    ),
  ];
}

function meets({ file, line, message, refusal }: ReportedFinding, mark: Mark): boolean {
  if (file !== mark.file || line !== mark.line) return false;
  if (mark.refusal !== undefined) return refusal?.includes(mark.refusal) ?? false;
  return mark.message === '' || mark.message === message;
}

function describeMark({ message, refusal }: Mark): string {
  if (refusal !== undefined) return `a refusal with "${refusal}"`;
  return message ? `"${message}"` : 'a finding';
}

function describeFinding({ message, refusal, fix }: ReportedFinding): string {
  return `"${message}" (${refusal ? `refused: ${refusal}` : `${fix ?? 'no'} fix`})`;
}
