import * as v from 'valibot';
import { defineRule } from '#analysis';
import { MUST_USE_RESULT } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import { type MethodInfo, overriddenBy } from '#symbols';
import {
  type Call,
  isDiscarded,
  isWritten,
  type MethodCall,
  mentionsOfVariable,
  parameterOfVariable,
  type Range,
  type StaticCall,
  valueAssignedTo,
} from '#syntax';
import type { CallNode } from '#types';
import { argumentListOf, isCall, type Reach, reachOfCallable, reachOfResult } from '#types';
import { calleeRangeOf } from './calls/attributed-calls.ts';
import { mayBeAffectedBy } from './library/presence.ts';

const options = {
  inherited: setting(
    'The attribute also covers the methods that override or implement its own.',
    v.boolean(),
    false,
  ),
};

export const mustUseResult = defineRule<void, typeof options>({
  id: 'attributes/must-use-result',
  summary: 'The result of a `#[MustUseResult]` method is thrown away.',
  explanation: `A \`#[MustUseResult]\` method does nothing but return a value, so
    \`$money->add($tax);\` as a statement is a bug. From PHP 8.5, a \`(void)\` cast says that the
    result is dropped on purpose.`,
  knownAs: ['phpExtensionLibrary.mustUseResult'],
  options,
  check(context) {
    const { types, report } = context;
    if (!mayBeAffectedBy(context, MUST_USE_RESULT)) return {};
    const hasAttribute = (method: MethodInfo) =>
      [method, ...(context.options.inherited ? overriddenBy(method) : [])].some((each) =>
        each.attribute(MUST_USE_RESULT),
      );
    const checkTargets = (at: Range, { targets }: Reach) => {
      const marked = targets
        .flatMap((target) => (target.kind === 'method' && target.method) || [])
        .find(hasAttribute);
      if (marked) report(at, `The result of ${marked} must be used.`);
    };
    const checkCall = (call: Call | MethodCall | StaticCall) => {
      if (!call.arguments.isFirstClassCallable && isDiscarded(call))
        checkTargets(calleeRangeOf(call), reachOfResult(types, closureCalledBy(call) ?? call));
    };
    return {
      call: checkCall,
      methodCall: checkCall,
      staticCall: checkCall,
      binary(node) {
        // `$value |> $money->add(...);` calls the method too.
        if (node.operator !== '|>' || !isDiscarded(node)) return;
        const { right } = node;
        const isFirstClassCallable = isCall(right) && argumentListOf(right)?.isFirstClassCallable;
        checkTargets(
          right,
          isFirstClassCallable ? types.reachOf(right) : reachOfCallable(types, right),
        );
      },
    };
  },
});

/** The `$money->add(...)` behind `$add(5)`, if that is the variable's only value. */
function closureCalledBy(call: CallNode): CallNode | undefined {
  const callee = call.kind === 'call' ? call.callee : undefined;
  if (callee?.kind !== 'variable' || parameterOfVariable(callee)) return undefined;
  const [value, ...others] = mentionsOfVariable(callee).filter(isWritten).map(valueAssignedTo);
  return value &&
    others.length === 0 &&
    isCall(value) &&
    argumentListOf(value)?.isFirstClassCallable
    ? value
    : undefined;
}
