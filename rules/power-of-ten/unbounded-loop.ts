import { defineRule } from '#analysis';
import type { Node } from '#syntax';
import { describeType } from '#types';
import { constantSizeOf, mayBeUncountable } from './loops/constant-values.ts';
import { type ConditionalLoop, maxIterationsOf } from './loops/counter.ts';
import { limitOption } from './options/kinds.ts';

export const unboundedLoop = defineRule({
  id: 'power-of-ten/unbounded-loop',
  summary: 'A loop has no fixed upper bound.',
  explanation: `Rule 2. A \`for\`, \`while\` or \`do\` loop is bounded if its condition, or one
    side of an \`&&\` in it, compares a counter with a constant, and every iteration moves the
    counter towards that constant. A \`foreach\` is bounded if it runs over an array or a
    \`Countable\`.`,
  options: { maxAllowedIterations: limitOption('The most rounds that a loop may have.', 1000) },
  check: (context) => {
    const { types, options, report } = context;
    const maximum = options.maxAllowedIterations;
    const checkCount = (loop: Node, count: number | undefined) => {
      if (count !== undefined && count > maximum)
        report(loop, `This loop can run ${count} times; the limit is ${maximum}.`);
    };
    const checkLoop = (keyword: string) => (loop: ConditionalLoop) => {
      const count = maxIterationsOf(loop, context);
      if (count === undefined) report(loop, `This ${keyword} loop has no fixed upper bound.`);
      checkCount(loop, count);
    };
    return {
      for: checkLoop('for'),
      while: checkLoop('while'),
      doWhile: checkLoop('do-while'),
      foreach(loop) {
        const type = types.of(loop.subject);
        if (mayBeUncountable(type, context))
          report(
            loop,
            `This foreach runs over ${describeType(type)}, whose size has no known bound.`,
          );
        else checkCount(loop, constantSizeOf(loop.subject, context));
      },
    };
  },
});
