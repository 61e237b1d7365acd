import { defineRule } from '#analysis';
import type { ArrayLiteral, Node, NodeOf } from '#syntax';
import { type FileTypes, membersOf, reachOfCallable } from '#types';
import { limitOption } from './options/kinds.ts';

const METHOD_NAME = /^[a-z_\x80-\xff][\w\x80-\xff]*$/i;

export const indirection = defineRule({
  id: 'power-of-ten/indirection',
  summary: 'A chain has too many dereferences, or code uses a function pointer.',
  explanation: `Rule 9. Each \`->\` is a dereference. So is a static call that starts a chain, and
    an index on a property or on a method's result: \`$a->b()->c\`, \`A::b()->c\` and \`$a->b[0]\`
    have two each. Closures, \`f(...)\`, callable arrays such as \`[$this, 'run']\` and calls such
    as \`$f()\` count as function pointers.`,
  options: { maxAllowedDereferences: limitOption('The most dereferences in one chain.', 1) },
  check: ({ types, options, report }) => {
    const maximum = options.maxAllowedDereferences;
    const checkChain = (node: NodeOf<'methodCall' | 'propertyFetch' | 'indexFetch'>) => {
      // Only the whole chain is reported, and not the shorter ones inside it.
      const count = node.parent && baseOf(node.parent) === node ? 0 : dereferencesIn(node);
      if (count > maximum)
        report(node, `This chain has ${count} dereferences; the limit is ${maximum}.`);
    };
    const reportPointer = (node: Node, what: string) =>
      report(node, `${what} is a function pointer.`);
    return {
      methodCall: checkChain,
      propertyFetch: checkChain,
      indexFetch: checkChain,
      closure: (node) => reportPointer(node, 'A closure'),
      arrowFunction: (node) => reportPointer(node, 'An arrow function'),
      argumentList(node) {
        if (node.isFirstClassCallable) reportPointer(node, 'A first-class callable');
      },
      array(node) {
        if (isCallableArray(node, types)) reportPointer(node, 'A callable array');
      },
      call(node) {
        if (node.callee.kind !== 'name') reportPointer(node, 'A value that is called');
      },
    };
  },
});

/** The chain without its last link: `$a->b()` for `$a->b()->c`. */
function baseOf(node: Node): Node | undefined {
  if (node.kind === 'indexFetch') return node.target;
  return isMemberAccess(node) ? node.object : undefined;
}

function isMemberAccess(node: Node): node is NodeOf<'methodCall' | 'propertyFetch'> {
  return node.kind === 'methodCall' || node.kind === 'propertyFetch';
}

function dereferencesIn(chain: Node): number {
  let count = 0;
  for (let link: Node | undefined = chain; link; link = baseOf(link)) {
    const isIndexOnMember = link.kind === 'indexFetch' && isMemberAccess(link.target);
    if (isMemberAccess(link) || isIndexOnMember || link.kind === 'staticCall') count++;
  }
  return count;
}

/**
 * `[$object, 'name']` always counts as a callable. `[User::class, 'name']` counts only if the class
 * has that method, since it could be a plain pair of strings.
 */
function isCallableArray(node: ArrayLiteral, types: FileTypes): boolean {
  const [first, second] = node.items;
  if (node.items.length !== 2 || !first || !second || first.key || second.key) return false;
  if (second.value.kind !== 'string' || !METHOD_NAME.test(second.value.value)) return false;
  const isObject = membersOf(types.of(first.value)).some(
    (type) => type.kind === 'anyObject' || (type.kind === 'object' && !type.enumCase),
  );
  return (
    isObject ||
    reachOfCallable(types, node).targets.some((target) => 'method' in target && target.method)
  );
}
