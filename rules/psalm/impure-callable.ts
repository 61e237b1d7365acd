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
import { memberFilterFor } from './lookup/member-filter.ts';
import { EffectFinder } from './purity/effect-finder.ts';
import { invocationsOfCallable } from './purity/invocations.ts';

export const impureCallable = defineRule({
  id: 'psalm/impure-callable',
  summary: 'A callable with side effects is given as a `pure-callable`.',
  explanation: `The rule checks arguments and returned values whose declared type is
    \`pure-callable\` or \`pure-Closure\`. A callable is reported only if phplx can see the side
    effect in its code, as in \`fn () => time()\`.`,
  knownAs: ['InvalidArgument', 'InvalidReturnStatement', 'argument.type', 'return.type'],
  check(context) {
    const { file, types } = context;
    const mayBeTagged = memberFilterFor(context, ['pure-callable']);
    const checkCall = (node: CallNode) => {
      const given = argumentListOf(node)?.items ?? [];
      if (given.length === 0) return;
      for (const { name, summary } of calleesOf(types, node, mayBeTagged)) {
        if (!summary.doc?.includes('pure-')) continue;
        for (const [position, argument] of given.entries()) {
          const parameter = parameterFor(summary.parameters, argument, position)?.name;
          if (tagsNamed(summary, 'param').some((tag) => requiresPureCallable(tag, parameter)))
            checkValue(context, argument.value, `${name} needs a pure callable for $${parameter}`);
        }
      }
    };
    const checkReturn = ({ value }: Jump) => {
      const tags = value ? findTags(file, enclosingFunction(value)?.doc ?? null, 'return') : [];
      if (value && tags.some((tag) => requiresPureCallable(tag)))
        checkValue(context, value, 'A pure callable must be returned');
    };
    const calls = { call: checkCall, methodCall: checkCall, staticCall: checkCall, new: checkCall };
    return file.text.includes('pure-') ? { ...calls, return: checkReturn } : calls;
  },
});

function requiresPureCallable({ value }: Tag, parameter?: string): boolean {
  if (value?.kind === 'type') return isPureCallableType(value.type);
  if (value?.kind !== 'variable' || !value.type) return false;
  return (
    parameter !== undefined && value.variable?.name === parameter && isPureCallableType(value.type)
  );
}

/**
 * `pure-callable|null` counts. `pure-callable|string` does not, since the value may be meant as the
 * string.
 */
function isPureCallableType(type: DocType): boolean {
  if (type.kind === 'nullable') return isPureCallableType(type.type);
  if (type.kind === 'union')
    return type.types.every(
      (each) => isPureCallableType(each) || (each.kind === 'name' && each.text === 'null'),
    );
  const name = type.kind === 'callable' ? type.base : type;
  return name.kind === 'name' && /^pure-(?:callable|closure)$/i.test(name.text);
}

function checkValue(
  context: RuleContext<void, unknown>,
  value: Expression,
  requirement: string,
): void {
  const { types, report } = context;
  const finder = new EffectFinder(context);
  const [effect] = invocationsOfCallable(types, value).flatMap((invocation) =>
    finder.ofInvocation(types, value, invocation),
  );
  if (effect) report(value, `${requirement}, but this one ${effect.description}.`);
}
