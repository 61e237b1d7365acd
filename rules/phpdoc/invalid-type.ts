import { defineRule } from '#analysis';
import type { Tag } from '#syntax';
import { writtenTagName } from '#types';
import { eachDocblock } from './docblocks/visit.ts';

/**
 * The tags that always start with a type. Other names, such as `@template` and `@extends`, are also
 * used by unrelated tools with a grammar of their own.
 */
const ALWAYS_TYPED = /^(?:param(?:-out)?|return|var|throws|property(?:-read|-write)?|method)$/;
/** Types that Psalm accepts, and that are not in the grammar which it shares with PHPStan. */
const PSALM_ONLY = /func_num_args\(|class-string-map<|\.\.\.(?:array|list)<|\s(?:self|static)::\$/;

export const invalidType = defineRule({
  id: 'phpdoc/invalid-type',
  summary: 'A type in a docblock does not parse.',
  explanation: `An analyser ignores such a tag, so the code is checked as if it had none. The grammar is
    the one that PHPStan and Psalm share. A tag with nothing after its name is not reported.`,
  knownAs: ['phpDoc.parseError', 'InvalidDocblock'],
  check: ({ file, report }) =>
    eachDocblock(file, ({ tags }) => {
      for (const tag of tags) {
        if (!tag.problem || !isMeantAsType(tag)) continue;
        report(tag, `${writtenTagName(tag)} does not parse: ${tag.problem.message}.`);
      }
    }),
});

function isMeantAsType({ name, prefix, description }: Tag): boolean {
  if (description === '' || PSALM_ONLY.test(description)) return false;
  return prefix !== null || ALWAYS_TYPED.test(name) || /^[\w\\]+(?:<| of | as )/.test(description);
}
