import { defineRule } from '#analysis';
import { type MethodInfo, overriddenBy } from '#symbols';
import { describeType, ownDocOf, type TypeSystem } from '#types';
import {
  type InheritedType,
  inheritedTypesOf,
  type Place,
  typeAt,
} from './inheritance/inherited-types.ts';
import { areDisjoint } from './types/contradictions.ts';

export const conflictingInterfaces = defineRule({
  id: 'phpdoc/conflicting-interfaces',
  summary: 'A method inherits docblocks that conflict from two interfaces.',
  explanation: `Which type counts then depends on the tool, and on the order after \`implements\`. Give the
    method a tag of its own. Two types conflict where they have no value in common.`,
  knownAs: ['method.childReturnType', 'method.childParameterType'],
  check: ({ file, symbols, types: { system }, report }) => ({
    method(node) {
      const method = symbols.methodOf(node, file);
      if (overriddenBy(method).filter(({ owner }) => owner.isInterface).length < 2) return;
      const places: Place[] = [...node.parameters.keys(), 'return'];
      for (const place of places) {
        const conflict = conflictAt(system, method, place);
        if (!conflict) continue;
        const what = place === 'return' ? 'the result' : `$${node.parameters[place]?.name.text}`;
        const sides = conflict.map(({ from, type }) => `${describeType(type)} from ${from.owner}`);
        report(node.name, `For ${what}, ${method} inherits both ${sides.join(' and ')}.`);
      }
    },
  }),
});

function conflictAt(
  system: TypeSystem,
  method: MethodInfo,
  place: Place,
): InheritedType[] | undefined {
  const documents = (each: MethodInfo) => typeAt(ownDocOf(system, each), place) !== undefined;
  if (documents(method)) return undefined;
  const sources = inheritedTypesOf(system, method)(place).filter(({ from }) => documents(from));
  // A docblock further down has already settled what those above it say.
  const nearest = sources.filter(
    ({ from }) => !sources.some((other) => other.from.owner.ancestors.includes(from.owner)),
  );
  const open = nearest.filter(({ from, type }) => from.owner.isInterface && type.kind !== 'void');
  for (const first of open) {
    const second = open.find(({ type }) => areDisjoint(system, first.type, type));
    if (second) return [first, second];
  }
  return undefined;
}
