import { hasFeature, type LibraryFeature } from '#analysis';
import { defineTransform, refuse, unsafe } from '#editing';
import type { Argument } from '#syntax';
import { PEST, TEST_CALL } from '../../rules/pest/calls/pest-calls.ts';
import { emptyTest } from '../../rules/pest/empty-test.ts';

const TODO: LibraryFeature = { package: PEST, since: [2, 0, 0], owner: TEST_CALL, method: 'todo' };

export const markTodo = defineTransform(emptyTest, {
  explanation: `Adds \`->todo()\`, and removes the closure unless it has comments or parameters.
    It is unsafe: the test is skipped from then on, although its real checks may be in a hook. It
    needs Pest 2 or later.`,
  fix({ call, closure }, context) {
    const { file, edit } = context;
    if (!hasFeature(context, file.path, TODO)) return refuse('todo() needs Pest 2');
    const isWorthKeeping =
      file.commentsIn(call.arguments).length > 0 || closure.parameters.length > 0;
    return unsafe(
      'the test is skipped from now on',
      isWorthKeeping ? [] : edit.changeArguments(call, { drop: [closure.parent as Argument] }),
      edit.insertAfter(call, '->todo()'),
    );
  },
});
