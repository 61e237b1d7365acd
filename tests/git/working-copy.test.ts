import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MergeFailure, mergeFixIntoWorkingCopy } from '../../src/git/working-copy.ts';
import { child, fixed } from './test-repository.ts';

const CHILD = child();
const METHOD = '    public function run() {}\n';

describe('an added attribute', () => {
  const carried = (working: string) => mergeFixIntoWorkingCopy(CHILD, fixed(CHILD), working);

  test.each([
    ['the line above changes', CHILD.replace('{\n', '{ // open\n')],
    ['the line below changes', CHILD.replace('\n}', '\n} // shut')],
    ['a docblock is added', CHILD.replace(METHOD, `    /** Runs. */\n${METHOD}`)],
    [
      'a marked method comes first',
      CHILD.replace(METHOD, `    #[\\Override]\n    function a() {}\n\n${METHOD}`),
    ],
    ['the rest does not parse yet', `${CHILD}unfinished(`],
  ])('stays with its method when %s', (_when, working) => {
    expect(carried(working)).toBe(fixed(working));
  });

  test.each([
    ['at its place', `${fixed(CHILD)}// more\n`],
    ['next to another edit', fixed(CHILD).replace('{\n', '{ // open\n')],
    ['above a docblock', fixed(CHILD).replace(METHOD, `    /** Runs. */\n${METHOD}`)],
  ])('is not repeated if it is there already, %s', (_where, working) => {
    expect(carried(working)).toBe(working);
  });

  test.each([
    ['renamed', CHILD.replace('run', 'walk'), 'touch the same line'],
    ['removed', CHILD.replace(METHOD, ''), 'touch the same line'],
    ['marked otherwise', CHILD.replace(METHOD, `    #[A, Override]\n${METHOD}`), 'would repeat'],
    ['begun a line earlier', CHILD.replace(METHOD, `    final\n${METHOD}`), 'would not parse'],
  ])('is refused if its method is %s', (_how, working, reason) => {
    expect(carried(working)).toEqual(new MergeFailure(5, expect.stringContaining(reason)));
  });

  test('takes the line ending of a converted file, even on its last line', () => {
    expect(mergeFixIntoWorkingCopy('a\nb', 'a\nnew\nb', 'a\r\nb')).toBe('a\r\nnew\r\nb');
  });
});

describe('a replaced import', () => {
  const STAGED = '<?php\nuse Lib\\Old;\n\n#[Old]\nclass A {}\n';
  const FIXED = STAGED.replaceAll('Old', 'Fresh');

  test('stays on disk for the unstaged lines that use it', () => {
    const more = '\n#[Old]\nclass B {}\n';
    const both = FIXED.replace('Fresh;\n', 'Fresh;\nuse Lib\\Old;\n') + more;
    expect(mergeFixIntoWorkingCopy(STAGED, FIXED, STAGED + more)).toBe(both);
    expect(mergeFixIntoWorkingCopy(STAGED, FIXED, both)).toBe(both);
  });

  test.each(['new Fresh();\n', 'use Other\\Fresh;\n', 'class Fresh {}\n'])(
    'may not take the name from an unstaged %j',
    (more) => {
      expect(mergeFixIntoWorkingCopy(STAGED, FIXED, STAGED + more)).toBeInstanceOf(MergeFailure);
    },
  );
});

test('edits of different lines all survive, and a second run changes nothing', () => {
  const fate = fc.constantFrom('kept', 'fixed', 'marked', 'edited', 'removed', 'followed');
  const property = fc.property(fc.array(fate, { maxLength: 30 }), (fates) => {
    const text = (hasFixes: boolean, hasEdits: boolean) =>
      fates
        .map((each, index) => {
          const line = `line ${index}\n`;
          const fixes: Record<string, string> = {
            fixed: `fixed ${line}`,
            marked: `mark ${line}${line}`,
          };
          const edits: Record<string, string> = {
            edited: `edited ${line}`,
            removed: '',
            followed: `${line}after ${line}`,
          };
          return (
            (hasFixes ? fixes[each] : undefined) ?? (hasEdits ? edits[each] : undefined) ?? line
          );
        })
        .join('');
    const [staged, fixedText, both] = [text(false, false), text(true, false), text(true, true)];
    expect(mergeFixIntoWorkingCopy(staged, fixedText, text(false, true))).toBe(both);
    expect(mergeFixIntoWorkingCopy(staged, fixedText, both)).toBe(both);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
