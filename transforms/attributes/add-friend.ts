import { defineTransform, refuse } from '#editing';
import { FRIEND } from '#frameworks/php-language-extensions/attributes';
import { locateClass, locateMethod } from '#symbols';
import { friend } from '../../rules/attributes/friend.ts';
import { extendList } from './class-lists/extend-list.ts';

export const addFriend = defineTransform(friend, {
  explanation: `Adds the caller to the list: the method's if it has one, else the class's (unsafe). That loosens a
    design, so it is offered only when this rule is named. Code outside a named class cannot be listed.`,
  fix({ call: { target, onMethod, callee }, caller }, { sources, isNamed }) {
    if (!isNamed) return undefined;
    if (!caller) return refuse('only a class can be a friend');
    const holder =
      onMethod && target.method
        ? locateMethod(sources, target.method)
        : locateClass(sources, target.receiver);
    return extendList(holder, FRIEND, caller, `it lets ${caller} call ${callee}`);
  },
});
