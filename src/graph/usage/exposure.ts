/** The members that a library can reach once it is given an object or a class name. */
import type { ClassInfo, Symbols } from '#symbols';
import { withoutLeadingSeparator } from '#syntax';
import { partsOf, stringValueOf, type Type } from '#types';
import type { MemberPattern } from './pattern.ts';
import type { Exposure, Usage } from './provider.ts';

const PUBLIC_MEMBERS: MemberPattern[] = [
  { visibility: 'public' },
  { kind: 'property', visibility: 'public', access: 'read' },
];

/** The project's classes that appear anywhere in a type, as `User` does in `list<User>`. */
export function classesIn(symbols: Symbols, type: Type): ClassInfo[] {
  const name = type.kind === 'object' ? type.name : stringValueOf(type);
  const info = name ? symbols.findClass(withoutLeadingSeparator(name)) : undefined;
  const parts = type.kind === 'template' ? [type.bound] : partsOf(type);
  const inner = parts.flatMap((part) => classesIn(symbols, part));
  return info?.place.origin === 'project' ? [info, ...inner] : inner;
}

/** The uses by a library that receives a value of this type and then walks through its objects. */
export function usesThrough(symbols: Symbols, type: Type, exposure: Exposure): Usage[] {
  return classesIn(symbols, type).map(({ name }) => ({
    kind: exposure.patterns[0]?.kind ?? 'method',
    class: name,
    name: '*',
    exposure,
  }));
}

export function usesByTemplate(symbols: Symbols, type: Type): Usage[] {
  return usesThrough(symbols, type, { patterns: PUBLIC_MEMBERS, follows: 'results' });
}

export function usageOfAllCases(enumName: string | null): Usage {
  return { kind: 'enumCase', class: enumName, name: null };
}
