import { defineRule } from '#analysis';
import { type Call, enclosing, enclosingFunction, type Node } from '#syntax';
import { knownString } from './calls/known-string.ts';
import { describesAround, descriptionOf, onPestCalls, TEST_FUNCTIONS } from './calls/pest-calls.ts';

export const duplicateDescription = defineRule({
  id: 'pest/duplicate-description',
  summary: 'Two tests of one file and `describe()` have the same description.',
  explanation: `Pest throws an exception when it loads the second test. \`it('runs')\` has the
    same description as \`test('it runs')\`, and two \`describe()\` blocks with the same name
    count as one. Tests in different branches of a condition are not reported.`,
  knownAs: ['pest.duplicateTestDescription', 'pest.test.duplicateDescription'],
  check({ file, symbols, types, report }) {
    const earlier = new Map<string, Call>();
    return onPestCalls(symbols, TEST_FUNCTIONS, (call, name) => {
      const text = knownString(types, descriptionOf(call));
      if (text === undefined) return;
      const description = name === 'it' ? `it ${text}` : text;
      const describes = describesAround(symbols, call);
      const outermost = describes.at(-1) ?? call;
      const key = JSON.stringify([
        description,
        describes.map((describe) => knownString(types, descriptionOf(describe)) ?? describe.start),
        [call, ...describes].map((each) => branchOf(each)?.start),
        enclosingFunction(outermost)?.start,
      ]);
      const first = earlier.get(key);
      if (!first) earlier.set(key, call);
      else
        report(
          call.callee,
          `The test on line ${file.lineOf(first.start)} is also called '${description}'.`,
        );
    });
  },
});

/** The branch or loop body that holds the call. Undefined if the call always runs. */
function branchOf(call: Call): Node | undefined {
  const statement = enclosing(call, 'expressionStatement', 'ternary', 'binary', 'matchArm');
  if (statement?.kind !== 'expressionStatement') return statement && call;
  const container = statement.parent;
  if (container?.kind === 'program' || container?.kind === 'namespace') return undefined;
  if (container?.kind === 'block')
    return container.parent?.kind === 'closure' ? undefined : container;
  return statement;
}
