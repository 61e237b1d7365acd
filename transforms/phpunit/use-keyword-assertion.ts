import { defineTransform } from '#editing';
import { sameWithKeyword } from '../../rules/phpunit/same-with-keyword.ts';
import { renameAssertion } from './assertions/rename-assertion.ts';

export const useKeywordAssertion = defineTransform(sameWithKeyword, {
  explanation: `Turns \`assertSame(true, $x)\` into \`assertTrue($x)\`, and likewise for \`false\`
    and \`null\` (safe). The message, comments and named arguments stay. There is no fix if the
    project overrides the new assertion.`,
  hazard: 'unproved-type',
  fix(rewrite, context) {
    const { call, expected, actual, replacement } = rewrite;
    const { edit } = context;
    const edits = edit.changeArguments(call, { drop: [expected] });
    if (actual.name && !replacement.endsWith('Null'))
      edits.push(edit.nameArgument(actual, 'condition'));
    return renameAssertion(rewrite, context, undefined, ...edits);
  },
});
