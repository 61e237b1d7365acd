/** What a library can get at, once it has an object or a class name. */
import type { ClassInfo } from '../../symbols/class-info.ts';
import type { Member, MethodInfo, PropertyInfo } from '../../symbols/member.ts';
import type { Symbols } from '../../symbols/symbols.ts';
import { withoutLeadingSeparator } from '../../syntax/names.ts';
import { signatureOfMethod, typeOfProperty } from '../../types/declared/signatures.ts';
import { partsOf } from '../../types/model/traverse.ts';
import { stringValueOf, type Type } from '../../types/model/type.ts';
import type { TypeSystem } from '../../types/type-system.ts';
import { kindOf } from './members.ts';
import { type MemberPattern, membersMatching } from './pattern.ts';
import { type Usage, usageOf } from './provider.ts';

const PUBLIC_MEMBERS: MemberPattern[] = [
  { visibility: 'public' },
  { kind: 'property', visibility: 'public', access: 'read' },
];

/** The project's classes that a type holds or names, at any depth. */
export function classesIn(symbols: Symbols, type: Type): ClassInfo[] {
  const name = type.kind === 'object' ? type.name : stringValueOf(type);
  const info = name ? symbols.findClass(withoutLeadingSeparator(name)) : undefined;
  const parts = type.kind === 'template' ? [type.bound] : partsOf(type);
  const inner = parts.flatMap((part) => classesIn(symbols, part));
  return info?.place.origin === 'project' ? [info, ...inner] : inner;
}

interface Exposure {
  patterns: readonly MemberPattern[];
  /** Whether the library goes on to the objects that members give, or to those that they take. */
  follows: 'results' | 'inputs';
  /** A class that it does not look into. */
  stopsAt?(info: ClassInfo): boolean;
}

/** The uses of a library that walks from object to object, as a template or a serializer does. */
export function usesThrough(system: TypeSystem, type: Type, exposure: Exposure): Usage[] {
  const { symbols } = system;
  const usages: Usage[] = [];
  const reached = new Set(classesIn(symbols, type));
  for (const info of reached) {
    if (exposure.stopsAt?.(info)) continue;
    // A subclass can stand in for it.
    for (const next of symbols.descendantsOf(info)) reached.add(next);
    for (const pattern of exposure.patterns) {
      for (const member of membersMatching(symbols, info, pattern)) {
        usages.push(usageOf(info, member, pattern.access));
        const types = typesAt(system, member, exposure.follows);
        for (const next of types.flatMap((each) => classesIn(symbols, each))) reached.add(next);
      }
    }
    if (exposure.follows === 'inputs' && info.kind === 'enum') usages.push(casesOf(info.name));
  }
  return usages;
}

export function usesByTemplate(system: TypeSystem, type: Type): Usage[] {
  return usesThrough(system, type, { patterns: PUBLIC_MEMBERS, follows: 'results' });
}

export function casesOf(enumName: string | null): Usage {
  return { kind: 'enumCase', class: enumName, name: null };
}

function typesAt(system: TypeSystem, member: Member, follows: Exposure['follows']): Type[] {
  if (kindOf(member) === 'property') return [typeOfProperty(system, member as PropertyInfo)];
  const { parameters, returnType } = signatureOfMethod(system, member as MethodInfo);
  return follows === 'results' ? [returnType] : parameters.map(({ type }) => type);
}
