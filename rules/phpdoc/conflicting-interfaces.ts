import { defineRule } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { describeType, ownDocOf, type TypeSystem } from '#types';
import {
  type InheritedType,
  inheritedTypesOf,
  type SignaturePart,
  typeAt,
} from './inheritance/inherited-types.ts';
import { areDisjoint } from './types/contradictions.ts';

export const conflictingInterfaces = defineRule({
  id: 'phpdoc/conflicting-interfaces',
  summary: 'A method inherits docblocks that conflict from two interfaces.',
  explanation: `Two interfaces document types for the same parameter or return value that have no
    value in common, such as \`int\` and \`string\`. Which one counts then depends on the analyser,
    and on the order after \`implements\`. Give the method a tag of its own.`,
  knownAs: ['method.childReturnType', 'method.childParameterType'],
  check: ({ file, symbols, types: { system }, report }) => ({
    method(node) {
      const method = symbols.methodOf(node, file);
      if (overriddenBy(method).filter(({ owner }) => owner.isInterface).length < 2) return;
      const parts: SignaturePart[] = [...node.parameters.keys(), 'return'];
      for (const part of parts) {
        const conflict = conflictAt(system, method, part);
        if (!conflict) continue;
        const subject = part === 'return' ? 'the result' : `$${node.parameters[part]?.name.text}`;
        const sides = conflict.map(({ from, type }) => `${describeType(type)} from ${from.owner}`);
        report(node.name, `For ${subject}, ${method} inherits both ${sides.join(' and ')}.`);
      }
    },
  }),
});

function conflictAt(
  system: TypeSystem,
  method: MethodInfo,
  part: SignaturePart,
): InheritedType[] | undefined {
  const hasOwnTag = (each: MethodInfo) => typeAt(ownDocOf(system, each), part) !== undefined;
  if (hasOwnTag(method)) return undefined;
  const sources = inheritedTypesOf(system, method)(part).filter(({ from }) => hasOwnTag(from));
  // Where one interface extends another, its tag overrides the other's, which is no conflict.
  const nearest = sources.filter(
    ({ from }) => !sources.some((other) => other.from.owner.ancestors.includes(from.owner)),
  );
  const fromInterfaces = nearest.filter(
    ({ from, type }) => from.owner.isInterface && type.kind !== 'void',
  );
  for (const first of fromInterfaces) {
    const second = fromInterfaces.find(({ type }) => areDisjoint(system, first.type, type));
    if (second) return [first, second];
  }
  return undefined;
}
