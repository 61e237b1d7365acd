import { hasFeature, type LibraryFeature } from '#analysis';
import { defineTransform, refuse, unsafe } from '#editing';
import type { Argument } from '#syntax';
import { PEST, TEST_CALL } from '../../rules/pest/calls/pest-calls.ts';
import { emptyTest } from '../../rules/pest/empty-test.ts';

const TODO: LibraryFeature = { package: PEST, since: [2, 0, 0], owner: TEST_CALL, method: 'todo' };

export const markTodo = defineTransform(emptyTest, {
  explanation: `Adds \`->todo()\`, and drops the closure unless it has comments or parameters. It is unsafe: the
    test is skipped from then on, and a hook may have been its real work. It needs Pest 2.`,
  fix({ call, closure }, context) {
    const { file, edit } = context;
    if (!hasFeature(context, file.path, TODO)) return refuse('todo() needs Pest 2');
    const saysSomething =
      file.commentsIn(call.arguments).length > 0 || closure.parameters.length > 0;
    return unsafe(
      'the test is skipped from now on',
      saysSomething ? [] : edit.changeArguments(call, { drop: [closure.parent as Argument] }),
      edit.insertAfter(call, '->todo()'),
    );
  },
});
