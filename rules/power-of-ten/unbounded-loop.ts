import { defineRule } from '#analysis';
import type { Node } from '#syntax';
import { describeType } from '#types';
import { hasNoSize, sizeOf } from './loops/amounts.ts';
import { type ConditionalLoop, iterationsOf } from './loops/counter.ts';
import { limit } from './options/kinds.ts';

export const unboundedLoop = defineRule({
  id: 'power-of-ten/unbounded-loop',
  summary: 'A loop has no fixed upper bound.',
  explanation: `Rule 2. A \`for\`, \`while\` or \`do\` loop is bounded if its condition, or one side of
    an \`&&\` in it, compares a counter with a constant, and each round moves the counter towards it.
    A \`foreach\` is bounded if it runs over an array or a \`Countable\`.`,
  options: { maxAllowedIterations: limit('The most rounds that a loop may have.', 1000) },
  check: (context) => {
    const { types, options, report } = context;
    const most = options.maxAllowedIterations;
    const checkCount = (loop: Node, count: number | undefined) => {
      if (count !== undefined && count > most)
        report(loop, `This loop can run ${count} times; the limit is ${most}.`);
    };
    const checkLoop = (word: string) => (loop: ConditionalLoop) => {
      const count = iterationsOf(loop, context);
      if (count === undefined) report(loop, `This ${word} loop has no fixed upper bound.`);
      checkCount(loop, count);
    };
    return {
      for: checkLoop('for'),
      while: checkLoop('while'),
      doWhile: checkLoop('do-while'),
      foreach(loop) {
        const type = types.of(loop.subject);
        if (hasNoSize(type, context))
          report(
            loop,
            `This foreach runs over ${describeType(type)}, whose size has no known bound.`,
          );
        else checkCount(loop, sizeOf(loop.subject, context));
      },
    };
  },
});
