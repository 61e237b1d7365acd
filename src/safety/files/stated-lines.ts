/** Finds the tests and expected outputs that state a line number of another file. */

import type { Analysis } from '#analysis';
import { looksLikeTestCaseFile, looksLikeTestPath } from '#analysis';
import { ownFilesMatching } from '#project';
import type { SourceText } from '#syntax';

/** `Fuse.php:12`, `Fuse.php(12)`, `Fuse.php on line 12`, `Fuse.php" line="12"` and `Fuse.php', 12`. */
const FILE_AND_LINE =
  /(?:%[saAe])?([\w-]+\.php)(?:\\?['"])?(?::|\(|, ?| (?:on |at )?line |,?\s+\\?['"]?line\\?['"]?(?:=|: ?| => )\\?['"]?)(\d+)/g;

/** An expected output that leaves the path out, as `%s` does in a .phpt file. */
const BARE_LINE = /(?:%[saA]:|%[saA]\(|\bon line )(\d+)/g;
const PHP_FILE = /(?:%[saAe])?([\w-]+\.php)\b/g;

/** A test that compares the line of an exception or of a reflected declaration with a number. */
const COMPARES_LINE =
  /\b(\d+)\s*(?:,|===?)[^;\n]*->get(?:Start|End)?Line\b|->get(?:Start|End)?Line\(\)\)?(?:\s*(?:,|===?)|->\w+\()\s*(\d+)/g;

const MAY_STATE_LINE = /\.php\W{1,4}(?:(?:on |at )?line\W{1,6})?\d|get(?:Start|End)?Line\b/;

const EXPECTED_OUTPUT = /\.(?:phpt|txt|out|output|expect|expected|snap|test|log|json|xml|md|html)$/;

/** Larger files are data for a test, not its expected output. */
const MOST_BYTES = 1_000_000;

/** `subject` is a file's name, such as `Fuse.php`. */
export type StatedLine = [subject: string, line: number, path: string, lineInPath: number];

export function findStatedLines(
  { sources }: Analysis,
  keep: <Result>(name: string, work: () => Result) => Result,
): StatedLine[] {
  const { project } = sources;
  const outputs = sources
    .pathsMatching(EXPECTED_OUTPUT)
    .filter((path) => path.endsWith('.phpt') || looksLikeTestPath(path));
  const tests = ownFilesMatching(sources, MAY_STATE_LINE).filter(
    (path) => looksLikeTestPath(path) || looksLikeTestCaseFile(path),
  );
  return [...outputs.filter((path) => !project.isVendor(path)), ...tests].flatMap((path) =>
    keep(`lines stated by ${path}`, () => {
      const file = sources.text(path);
      return file && file.text.length < MOST_BYTES ? statedLinesIn(file) : [];
    }),
  );
}

function statedLinesIn(file: SourceText): StatedLine[] {
  const { path, text } = file;
  const stated = (subject: string, line: string | undefined, offset: number): StatedLine => [
    subject,
    Number(line),
    path,
    file.lineOf(offset),
  ];
  const named = text.includes('.php')
    ? [...text.matchAll(FILE_AND_LINE)].map((match) =>
        stated(match[1] as string, match[2], match.index),
      )
    : [];
  const isTest = path.endsWith('.php');
  const bare =
    isTest || path.endsWith('.phpt') ? [...text.matchAll(isTest ? COMPARES_LINE : BARE_LINE)] : [];
  const highest = bare.toSorted(
    (first, second) => Number(second[1] ?? second[2]) - Number(first[1] ?? first[2]),
  )[0];
  if (!highest) return named;
  // The line can be one of any file or class that the test names.
  const subjects = new Set([
    ...[...text.matchAll(PHP_FILE)].map(([, name]) => name as string),
    ...(text.match(/\b[A-Z]\w+/g) ?? []).map((name) => `${name}.php`),
  ]);
  return [
    ...named,
    ...[...subjects].map((subject) => stated(subject, highest[1] ?? highest[2], highest.index)),
  ];
}
