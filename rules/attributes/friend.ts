import * as v from 'valibot';
import { defineRule } from '#analysis';
import { FRIEND } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import type { ClassInfo } from '#symbols';
import { type MarkedCall, markedCalls } from './calls/attributed-calls.ts';
import { callersAt, isExempt } from './calls/callers.ts';
import { classesListedBy, eitherOf } from './library/class-lists.ts';

const options = {
  subtypes: setting("A friend's subtypes are friends too.", v.boolean(), false),
};

export const friend = defineRule<
  { call: MarkedCall; caller: ClassInfo | undefined },
  typeof options
>({
  id: 'attributes/friend',
  summary: 'A method is called from a class that is not its friend.',
  explanation: `\`#[Friend]\` lists the classes that may call a method, beside the method's own. On a class it
    covers each public method, and the two lists add up.`,
  knownAs: ['phpExtensionLibrary.friend'],
  options,
  check: (context) =>
    markedCalls(context, FRIEND, (call) => {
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
      const strangers = mayCall(types.classAt(call.node))
        ? []
        : callersAt(context, call.node).filter((caller) => !mayCall(caller));
      if (strangers.length === 0) return false;
      const [caller] = strangers;
      const message = `${call.callee} can be called only from ${eitherOf(friends)}, not from ${caller ?? 'outside a class'}.`;
      report(call.at, message, { call, caller });
      return true;
    }),
});
