import { defineRule } from '#analysis';
import type { ArrayLiteral, Node, NodeOf } from '#syntax';
import { type FileTypes, membersOf, reachOfCallable } from '#types';
import { limit } from './options/kinds.ts';

const METHOD_NAME = /^[a-z_\x80-\xff][\w\x80-\xff]*$/i;

export const indirection = defineRule({
  id: 'power-of-ten/indirection',
  summary: 'A chain has too many dereferences, or code uses a function pointer.',
  explanation: `Rule 9. Each \`->\` is a dereference, and so are a static call that starts a chain and
    an index on a member: \`$a->b()->c\`, \`A::b()->c\` and \`$a->b[0]\` have two each. Function
    pointers are closures, \`f(...)\`, callable arrays and calls of a value.`,
  options: { maxAllowedDereferences: limit('The most dereferences in one chain.', 1) },
  check: ({ types, options, report }) => {
    const most = options.maxAllowedDereferences;
    const checkChain = (node: NodeOf<'methodCall' | 'propertyFetch' | 'indexFetch'>) => {
      const count = node.parent && baseOf(node.parent) === node ? 0 : dereferencesIn(node);
      if (count > most) report(node, `This chain has ${count} dereferences; the limit is ${most}.`);
    };
    const pointer = (node: Node, what: string) => report(node, `${what} is a function pointer.`);
    return {
      methodCall: checkChain,
      propertyFetch: checkChain,
      indexFetch: checkChain,
      closure: (node) => pointer(node, 'A closure'),
      arrowFunction: (node) => pointer(node, 'An arrow function'),
      argumentList(node) {
        if (node.isFirstClassCallable) pointer(node, 'A first-class callable');
      },
      array(node) {
        if (isCallable(node, types)) pointer(node, 'A callable array');
      },
      call(node) {
        if (node.callee.kind !== 'name') pointer(node, 'A value that is called');
      },
    };
  },
});

/** The part of a chain before its last link. */
function baseOf(node: Node): Node | undefined {
  if (node.kind === 'indexFetch') return node.target;
  return isMember(node) ? node.object : undefined;
}

function isMember(node: Node): node is NodeOf<'methodCall' | 'propertyFetch'> {
  return node.kind === 'methodCall' || node.kind === 'propertyFetch';
}

function dereferencesIn(chain: Node): number {
  let count = 0;
  for (let link: Node | undefined = chain; link; link = baseOf(link)) {
    const isIndexOnMember = link.kind === 'indexFetch' && isMember(link.target);
    if (isMember(link) || isIndexOnMember || link.kind === 'staticCall') count++;
  }
  return count;
}

/** An object with a name is taken for a callable; a class with a name, only if it has that method. */
function isCallable(node: ArrayLiteral, types: FileTypes): boolean {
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
