import { defineRule } from '#analysis';
import type { Node } from '#syntax';
import { describeFunction, nodesByFunction } from './code/named-functions.ts';
import { limitOption, nameListOption } from './options/kinds.ts';
import { callsOneOf, isListed } from './options/name-lists.ts';

const SHORT_CIRCUITS = ['??', '??=', '||', '&&', 'or', 'and'];

export const fewAssertions = defineRule({
  id: 'power-of-ten/few-assertions',
  summary: 'A function has too few runtime assertions.',
  explanation: `Rule 5. A call of one of the listed functions or methods counts as an assertion,
    and so does a \`throw\` that depends on a condition. Magic methods, and methods with no body,
    need none.`,
  options: {
    minimumAssertionsRequired: limitOption('The fewest assertions that a function may have.', 2),
    assertionFunctions: nameListOption('The functions that assert.', [
      'assert',
      'assertNotNull',
      'assertEquals',
      'assertSame',
      'assertGreaterThan',
      'assertInstanceOf',
    ]),
    assertionMethods: nameListOption('The methods that assert, on any class.', [
      'assertTrue',
      'assertFalse',
      'assertCount',
      'assertNotEmpty',
      'assertNull',
      'assertContains',
    ]),
    exceptionThrowingFunctions: nameListOption(
      'The functions that count as a `throw`, which itself always counts.',
      ['trigger_error', 'throw', 'new Exception', 'new \\Exception', 'new Error', 'new \\Error'],
    ),
  },
  check: (context) => {
    const { symbols, options, report } = context;
    const minimum = options.minimumAssertionsRequired;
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
        for (const [node, assertions] of nodesByFunction(context.file, isAssertion)) {
          if (node.kind === 'method' && node.name.text.startsWith('__')) continue;
          const count = assertions.length;
          const found = `${count} ${count === 1 ? 'assertion' : 'assertions'}`;
          if (count < minimum)
            report(
              node.name,
              `${describeFunction(node, context)} has ${found}; it needs ${minimum}.`,
            );
        }
      },
    };
  },
});

/**
 * Whether the node runs only under a condition, as in `if (…) throw …` or `$user ?? throw …`. A
 * `throw` in a `catch` does not count: it passes a failure on, and checks nothing.
 */
function isConditional(node: Node): boolean {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (['catch', 'function', 'method'].includes(ancestor.kind)) return false;
    if (['if', 'ternary', 'matchArm', 'switchCase'].includes(ancestor.kind)) return true;
    if ('operator' in ancestor && SHORT_CIRCUITS.includes(ancestor.operator)) return true;
  }
  return false;
}
