import * as v from 'valibot';
import { defineRule } from '#analysis';
import { MUST_USE_RESULT } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import { type MethodInfo, overriddenBy } from '#symbols';
import { type Call, isDiscarded, type MethodCall, type Range, type StaticCall } from '#syntax';
import { argumentListOf, isCall, type Reach, reachOfCallable, reachOfResult } from '#types';
import { placeOfCall } from './calls/attributed-calls.ts';
import { mayMeet } from './library/presence.ts';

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
  explanation: `Such a method has no effect but its result, as with an immutable object's \`add()\`. From PHP 8.5,
    \`(void)\` says that dropping it is meant.`,
  knownAs: ['phpExtensionLibrary.mustUseResult'],
  options,
  check(context) {
    const { types, report } = context;
    if (!mayMeet(context, MUST_USE_RESULT)) return {};
    const isMarked = (method: MethodInfo) =>
      [method, ...(context.options.inherited ? overriddenBy(method) : [])].some((each) =>
        each.attribute(MUST_USE_RESULT),
      );
    const judge = (at: Range, { targets }: Reach) => {
      const marked = targets
        .flatMap((target) => (target.kind === 'method' && target.method) || [])
        .find(isMarked);
      if (marked) report(at, `The result of ${marked} must be used.`);
    };
    const handle = (call: Call | MethodCall | StaticCall) => {
      if (!call.arguments.isFirstClassCallable && isDiscarded(call))
        judge(placeOfCall(call), reachOfResult(types, call));
    };
    return {
      call: handle,
      methodCall: handle,
      staticCall: handle,
      binary(node) {
        if (node.operator !== '|>' || !isDiscarded(node)) return;
        const { right } = node;
        const isNamed = isCall(right) && argumentListOf(right)?.isFirstClassCallable;
        judge(right, isNamed ? types.reachOf(right) : reachOfCallable(types, right));
      },
    };
  },
});
