import { type NameScope, resolveName } from '../names.ts';
import type { DocType } from './type-nodes.ts';

/** The fully qualified classes of `A` or `A|B<int>`. Undefined if a member is not a name. */
export function classesOfUnion(type: DocType, scope: NameScope): string[] | undefined {
  const names = (type.kind === 'union' ? type.types : [type]).map((each) =>
    each.kind === 'generic' ? each.base : each,
  );
  if (!names.every((name) => name.kind === 'name')) return undefined;
  return names.map(({ text }) => resolveName(text, 'class', scope));
}
