import * as v from 'valibot';
import { defineRule } from '#analysis';
import { FRIEND } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import type { ClassInfo } from '#symbols';
import { type AttributedCall, onCallsWithAttribute } from './calls/attributed-calls.ts';
import { callingClassesAt, isExempt } from './calls/callers.ts';
import { classesListedBy, joinWithOr } from './library/class-lists.ts';

const options = {
  subtypes: setting("A friend's subtypes are friends too.", v.boolean(), false),
};

export const friend = defineRule<
  { call: AttributedCall; caller: ClassInfo | undefined },
  typeof options
>({
  id: 'attributes/friend',
  summary: 'A method is called from a class that is not its friend.',
  explanation: `\`#[Friend(OrderFactory::class)]\` lists the classes that may call a method,
    besides the method's own class. On a class, it applies to every public method. If the class
    and the method both have a list, a caller may be on either.`,
  knownAs: ['phpExtensionLibrary.friend'],
  options,
  check: (context) =>
    onCallsWithAttribute(context, FRIEND, (call) => {
      const { symbols, types, options, report } = context;
      const lists = [call.onClass, call.onMethod].map((attribute) =>
        attribute ? classesListedBy(attribute, symbols) : [],
      );
      const friends = lists.flatMap((list) => list ?? []);
      if (lists.includes(undefined) || friends.length === 0 || isExempt(context, call.node))
        return false;
      const { receiver, method } = call.target;
      const mayCall = (caller: ClassInfo | undefined) =>
        caller !== undefined &&
        ([receiver.name, method?.owner.name ?? '', ...friends].some((name) => caller.is(name)) ||
          (options.subtypes && friends.some((name) => caller.isSubtypeOf(name) !== 'no')));
      const forbiddenCallers = mayCall(types.classAt(call.node))
        ? []
        : callingClassesAt(context, call.node).filter((caller) => !mayCall(caller));
      if (forbiddenCallers.length === 0) return false;
      const [caller] = forbiddenCallers;
      const message = `${call.callee} can be called only from ${joinWithOr(friends)}, not from ${caller ?? 'outside a class'}.`;
      report(call.at, message, { call, caller });
      return true;
    }),
});
