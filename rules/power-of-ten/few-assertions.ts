import { defineRule } from '#analysis';
import type { Node } from '#syntax';
import { codeByFunction, nameOf } from './code/named-functions.ts';
import { limit, names } from './options/kinds.ts';
import { callsOneOf, isListed } from './options/name-lists.ts';

const SHORT_CIRCUITS = ['??', '??=', '||', '&&', 'or', 'and'];

export const fewAssertions = defineRule({
  id: 'power-of-ten/few-assertions',
  summary: 'A function has too few runtime assertions.',
  explanation: `Rule 5. An assertion is a call of a listed function or method, or a \`throw\` that
    depends on a condition. Magic methods, and methods with no body, need none.`,
  options: {
    minimumAssertionsRequired: limit('The fewest assertions that a function may have.', 2),
    assertionFunctions: names('The functions that assert.', [
      'assert',
      'assertNotNull',
      'assertEquals',
      'assertSame',
      'assertGreaterThan',
      'assertInstanceOf',
    ]),
    assertionMethods: names('The methods that assert, on any class.', [
      'assertTrue',
      'assertFalse',
      'assertCount',
      'assertNotEmpty',
      'assertNull',
      'assertContains',
    ]),
    exceptionThrowingFunctions: names(
      'The functions that count as a `throw`, which itself always counts.',
      ['trigger_error', 'throw', 'new Exception', 'new \\Exception', 'new Error', 'new \\Error'],
    ),
  },
  check: (context) => {
    const { symbols, options, report } = context;
    const least = options.minimumAssertionsRequired;
    const isAssertion = (node: Node): node is Node => {
      if (node.kind === 'throw') return isConditional(node);
      if (node.kind === 'methodCall' || node.kind === 'staticCall')
        return (
          node.name.kind === 'identifier' && isListed(node.name.text, options.assertionMethods)
        );
      if (node.kind !== 'call') return false;
      if (callsOneOf(symbols, node, options.assertionFunctions)) return true;
      return callsOneOf(symbols, node, options.exceptionThrowingFunctions) && isConditional(node);
    };
    return {
      program() {
        for (const [node, assertions] of codeByFunction(context.file, isAssertion)) {
          if (node.kind === 'method' && node.name.text.startsWith('__')) continue;
          const count = assertions.length;
          const found = `${count} ${count === 1 ? 'assertion' : 'assertions'}`;
          if (count < least)
            report(node.name, `${nameOf(node, context)} has ${found}; it needs ${least}.`);
        }
      },
    };
  },
});

/** A `catch` that throws passes a failure on, and checks nothing. */
function isConditional(node: Node): boolean {
  for (let above = node.parent; above; above = above.parent) {
    if (['catch', 'function', 'method'].includes(above.kind)) return false;
    if (['if', 'ternary', 'matchArm', 'switchCase'].includes(above.kind)) return true;
    if ('operator' in above && SHORT_CIRCUITS.includes(above.operator)) return true;
  }
  return false;
}
