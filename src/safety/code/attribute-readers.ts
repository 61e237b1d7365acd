/** Finds the code that takes every attribute of a declaration for one that it knows. */

import type { Node } from '#syntax';
import { calledName, callTakingArgument, isCallOf, isThis } from '#syntax';
import type { ObserverFinder } from '../observer.ts';
import { observerAt } from '../observer.ts';
import { codeAround, mayBeReflector, reflectedBy } from './reflected.ts';

export const attributeReaders: ObserverFinder = {
  pattern: /^(?=[\s\S]*?Reflect)[\s\S]*?getAttributes\s*(?:\(\s*\)|[/#])/i,
  find(file) {
    return file.nodesOf('methodCall').flatMap((call) => {
      const takesAll = calledName(call) === 'getattributes' && call.arguments.items.length === 0;
      if (!takesAll || !mayBeReflector(call.object)) return [];
      const code = codeAround(file, call);
      const targets = reflectedBy(call.object);
      // A request, a model and an XML node have a `getAttributes()` too.
      const isReflection = targets.some(({ of }) => of) || code.some(usesAttribute);
      // A function that only returns the attributes leaves the choice to its callers in the same class.
      const chooses = (
        code.some(usesAttribute) && !code.some(returnsValue) ? code : file.nodes
      ).some(asksForClass);
      return isReflection && !chooses
        ? targets.map((target) => observerAt(file, call, target))
        : [];
    });
  },
};

function usesAttribute(node: Node): boolean {
  return (
    node.kind === 'methodCall' && /^(?:newinstance|getarguments)$/.test(calledName(node) ?? '')
  );
}

function returnsValue(node: Node): boolean {
  return node.kind === 'yield' || (node.kind === 'return' && node.value !== null);
}

/** `instanceof`, `is_a()`, or a look at `getName()` or at the class of the instance, in a condition or as a key. */
function asksForClass(node: Node): boolean {
  if (node.kind === 'instanceof')
    return !/^Reflect/i.test(node.class.kind === 'name' ? node.class.resolved : '');
  if (node.kind === 'call' && /^(?:is_a|is_subclass_of)$/.test(calledName(node) ?? '')) return true;
  const isName =
    (node.kind === 'methodCall' && calledName(node) === 'getname') ||
    (node.kind === 'classConstantFetch' && node.class.kind !== 'name') ||
    (node.kind === 'call' && isCallOf(node, 'get_class'));
  const user = node.parent?.kind === 'argument' ? callTakingArgument(node) : node.parent;
  if (!isName || !user) return false;
  if (user.kind === 'methodCall') return node.parent?.kind === 'argument' && isThis(user.object);
  if (user.kind === 'binary') return user.operator !== '.';
  return ['call', 'staticCall', 'indexFetch', 'match', 'switch', 'assignment'].includes(user.kind);
}
