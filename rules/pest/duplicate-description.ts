import { defineRule } from '#analysis';
import { type Call, enclosing, enclosingFunction, type Node } from '#syntax';
import { knownString } from './calls/known-string.ts';
import { describesAround, descriptionOf, pestCalls, TESTS } from './calls/pest-calls.ts';

export const duplicateDescription = defineRule({
  id: 'pest/duplicate-description',
  summary: 'Two tests of one file and `describe()` have the same description.',
  explanation: `Pest throws on the second. \`it('runs')\` is the same as \`test('it runs')\`, and two \`describe()\`
    blocks of one name count as one. Tests in different branches of a condition do not clash.`,
  knownAs: ['pest.duplicateTestDescription', 'pest.test.duplicateDescription'],
  check({ file, symbols, types, report }) {
    const earlier = new Map<string, Call>();
    return pestCalls(symbols, TESTS, (call, name) => {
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

/** The statement list that holds a call, if only a condition or a loop leads there. */
function branchOf(call: Call): Node | undefined {
  const statement = enclosing(call, 'expressionStatement', 'ternary', 'binary', 'matchArm');
  if (statement?.kind !== 'expressionStatement') return statement && call;
  const holder = statement.parent;
  if (holder?.kind === 'program' || holder?.kind === 'namespace') return undefined;
  if (holder?.kind === 'block') return holder.parent?.kind === 'closure' ? undefined : holder;
  return statement;
}
