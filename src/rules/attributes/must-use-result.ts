import * as v from 'valibot';
import { setting } from '../../project/config.ts';
import type { MethodInfo } from '../../symbols/member.ts';
import { overriddenBy } from '../../symbols/overrides.ts';
import { isDiscarded } from '../../syntax/discarded.ts';
import type { Call, MethodCall, StaticCall } from '../../syntax/nodes.ts';
import { reachOfResult } from '../../types/reach.ts';
import { defineRule } from '../rule.ts';
import { MUST_USE_RESULT } from './library.ts';
import { mayMeet, placeOfCall } from './marked-calls.ts';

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
    const handle = (call: Call | MethodCall | StaticCall) => {
      if (call.arguments.isFirstClassCallable || !isDiscarded(call)) return;
      const methods = reachOfResult(types, call).targets.flatMap(
        (target) => (target.kind === 'method' && target.method) || [],
      );
      const marked = methods.find(isMarked);
      if (marked) report(placeOfCall(call), `The result of ${marked} must be used.`);
    };
    return { call: handle, methodCall: handle, staticCall: handle };
  },
});
