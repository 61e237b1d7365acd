import { defineRule, type RuleContext } from '#analysis';
import {
  type DocType,
  type Expression,
  enclosingFunction,
  findTags,
  type Jump,
  type Tag,
} from '#syntax';
import { argumentListOf, type CallNode, parameterFor, tagsNamed } from '#types';
import { calleesOf } from './lookup/callees.ts';
import { candidatesFor } from './lookup/member-filter.ts';
import { EffectFinder } from './purity/effect-finder.ts';
import { invocationsOfCallable } from './purity/invocations.ts';

export const impureCallable = defineRule({
  id: 'psalm/impure-callable',
  summary: 'A callable with side effects is given as a `pure-callable`.',
  explanation: `Checks arguments and returned values that are declared \`pure-callable\` or
    \`pure-Closure\`. It is reported only where the callable's code shows the effect.`,
  knownAs: ['InvalidArgument', 'InvalidReturnStatement', 'argument.type', 'return.type'],
  check(context) {
    const { file, types } = context;
    const isCandidate = candidatesFor(context, ['pure-callable']);
    const checkCall = (node: CallNode) => {
      const given = argumentListOf(node)?.items ?? [];
      if (given.length === 0) return;
      for (const { name, summary } of calleesOf(types, node, isCandidate)) {
        if (!summary.doc?.includes('pure-')) continue;
        for (const [position, argument] of given.entries()) {
          const parameter = parameterFor(summary.parameters, argument, position)?.name;
          if (tagsNamed(summary, 'param').some((tag) => demandsPurity(tag, parameter)))
            checkValue(context, argument.value, `${name} needs a pure callable for $${parameter}`);
        }
      }
    };
    const checkReturn = ({ value }: Jump) => {
      const tags = value ? findTags(file, enclosingFunction(value)?.doc ?? null, 'return') : [];
      if (value && tags.some((tag) => demandsPurity(tag)))
        checkValue(context, value, 'A pure callable must be returned');
    };
    const calls = { call: checkCall, methodCall: checkCall, staticCall: checkCall, new: checkCall };
    return file.text.includes('pure-') ? { ...calls, return: checkReturn } : calls;
  },
});

function demandsPurity({ value }: Tag, parameter?: string): boolean {
  if (value?.kind === 'type') return isPure(value.type);
  if (value?.kind !== 'variable' || !value.type) return false;
  return parameter !== undefined && value.variable?.name === parameter && isPure(value.type);
}

/** With any other alternative but `null`, the value may be meant as that. */
function isPure(type: DocType): boolean {
  if (type.kind === 'nullable') return isPure(type.type);
  if (type.kind === 'union')
    return type.types.every(
      (each) => isPure(each) || (each.kind === 'name' && each.text === 'null'),
    );
  const name = type.kind === 'callable' ? type.base : type;
  return name.kind === 'name' && /^pure-(?:callable|closure)$/i.test(name.text);
}

function checkValue(context: RuleContext<void, unknown>, value: Expression, demand: string): void {
  const { types, report } = context;
  const finder = new EffectFinder(context);
  const [effect] = invocationsOfCallable(types, value).flatMap((invocation) =>
    finder.ofInvocation(types, value, invocation),
  );
  if (effect) report(value, `${demand}, but this one ${effect.deed}.`);
}
