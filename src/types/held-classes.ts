import type { ClassInfo } from '#symbols';
import { iteratedTypesOf } from './elements.ts';
import { membersOf, type Type } from './model/type.ts';
import type { TypeSystem } from './type-system.ts';

export interface HeldClass {
  info: ClassInfo;
  /** 0 for the value itself, 1 for an element of it, and so on. */
  depth: number;
}

const MAX_DEPTH = 3;

/**
 * The known classes of a value and of its elements: `User`, at depth 1, for `list<User>`. Each
 * class is listed once.
 */
export function classesHeldBy(system: TypeSystem, type: Type): HeldClass[] {
  const held = new Map<ClassInfo, number>();
  const visit = (part: Type, depth: number) => {
    if (part.kind === 'union' || part.kind === 'intersection') {
      for (const member of part.types) visit(member, depth);
      return;
    }
    const info = part.kind === 'object' ? system.findClass(part.name) : undefined;
    if (info && !held.has(info)) held.set(info, depth);
    // An object's elements count only if the type names them, as `Collection<User>` does. What a
    // class without type arguments iterates over is its own affair.
    const namesElements =
      part.kind === 'array' ||
      part.kind === 'iterable' ||
      (part.kind === 'object' && part.arguments.length > 0);
    if (namesElements && depth < MAX_DEPTH) {
      for (const element of membersOf(iteratedTypesOf(system, part).value))
        visit(element, depth + 1);
    }
  };
  visit(type, 0);
  return [...held].map(([info, depth]) => ({ info, depth }));
}
