import { defineTransform, refuse } from '#editing';
import { FRIEND } from '#frameworks/php-language-extensions/attributes';
import { locateClass, locateMethod } from '#symbols';
import { friend } from '../../rules/attributes/friend.ts';
import { extendList } from './class-lists/extend-list.ts';

export const addFriend = defineTransform(friend, {
  explanation: `Adds the calling class to the method's \`#[Friend]\`, or to the class's if the
    method has none (unsafe). That relaxes a deliberate restriction, so the fix is offered only
    when you name this rule in \`--only\` or in the configuration. There is no fix for a call from
    outside a named class.`,
  fix({ call: { target, onMethod, callee }, caller }, { sources, isNamed }) {
    if (!isNamed) return undefined;
    if (!caller) return refuse('only a class can be a friend');
    const declaration =
      onMethod && target.method
        ? locateMethod(sources, target.method)
        : locateClass(sources, target.receiver);
    return extendList(declaration, FRIEND, caller, `it lets ${caller} call ${callee}`);
  },
});
