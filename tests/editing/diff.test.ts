import { execFileSync } from 'node:child_process';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileDiff } from '../../src/editing/diff.ts';
import { hunksBetween } from '../../src/editing/hunks.ts';
import { fuzzSettings } from '../fuzz-settings.ts';
import { sandboxOf } from '../project/sandboxes.ts';

const LONG = Array.from({ length: 30 }, (_, index) => `${index}\n`).join('');

const methods = (prefix) =>
  Array.from(
    { length: 3000 },
    (_, index) => `${prefix}m${index}\n{\n${'x\n'.repeat(index % 9)}}\n`,
  ).join('');

test.each([
  ['two hunks', 'a.php', LONG, `first\n${LONG}last\n`],
  ['CRLF', 'a.php', 'a\r\nb\r\n', 'a\r\nx\r\nb\r\n'],
  ['lone carriage returns', 'a.php', 'a\rb\r', 'a\rx\rb\r'],
  ['no final newline', 'a.php', 'a\nb', 'a\nc'],
  ['a new final newline', 'a.php', 'a', 'a\n'],
  [
    'bytes that are not UTF-8',
    'a.php',
    '\xef\xbb\xbf\xe9\x85\f\n',
    '\xef\xbb\xbf\xe9\x85\f\n\xff\n',
  ],
  ['lines that look like a patch', 'a.php', '-- a\n++ b\n', '++ b\n\\ c\n'],
  ['thousands of changes', 'a.php', methods(''), methods('#[A]\n').slice(0, -1)],
  ['no line in common', 'a.php', 'a\n'.repeat(900), 'b\n'.repeat(900)],
  ['an empty file', 'a.php', '', 'a\n'],
  ['a file left empty', 'a.php', 'a\n', ''],
  ['a space in the name', 'my src/a b.php', 'a\n', 'b\n'],
  ['a name that git quotes', 'caf\u00e9 "x".php', 'a\n', 'b\n'],
])('git apply takes a patch with %s', (_, path, before, after) => {
  for (const withGitLine of [true, false]) {
    const sandbox = sandboxOf({ [path]: before });
    const input = Buffer.from(new FileDiff(path, before, after).patch(withGitLine), 'latin1');
    execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
      cwd: sandbox.root,
      input,
    });
    expect(sandbox.read(path)).toBe(after);
  }
});

test('a line of the new text leads back to the old', () => {
  const diff = new FileDiff('a.php', 'a\nb\nc\nd\n', 'new\na\nB\nd\n');
  expect([1, 2, 4].map((line) => diff.lineBefore(line))).toEqual([1, 1, 4]);
  expect(new FileDiff('a.php', 'a\nb\nc\n', 'a\nB\nc\n').lineBefore(2)).toBe(2);
  expect(new FileDiff('a.php', LONG, `x\ny\n${LONG}`).lineBefore(22)).toBe(20);
});

test('a patch of thousands of changes holds only those', () => {
  const lines = new FileDiff('a.php', methods(''), methods('#[A]\n')).patch().split('\n').slice(3);
  expect(lines.filter((line) => /^[-+]/.test(line))).toEqual(Array(3000).fill('+#[A]'));
});

test('hunks that are made piece by piece lead from any text to any other', () => {
  const text = fc.array(fc.nat(25), { maxLength: 40 }).map((lines) => `${lines.join('\n')}\n`);
  const property = fc.property(text, text, text, (start, middle, end) => {
    const [before, after] = [
      start + LONG + middle,
      `${middle}${LONG}${end}${'new\n'.repeat(1100)}`,
    ];
    expect(applyPatch(before, { hunks: hunksBetween(before, after) })).toBe(after);
  });
  fc.assert(property, fuzzSettings(20261221, 30));
});
