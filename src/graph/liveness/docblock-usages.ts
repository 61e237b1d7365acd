/** The constants that the types of a docblock name, as in `int<1, self::MAX>`. */
import {
  type Comment,
  type DocType,
  type DocTypeOf,
  docTypeChildren,
  isRelativeClassName,
  type Node,
  resolveName,
  typesOfTag,
} from '#syntax';
import type { FileTypes } from '#types';
import type { Usage } from '../usage/provider.ts';

export function usagesInDocblock(types: FileTypes, node: Node, doc: Comment): Usage[] {
  const { file } = types;
  if (!file.textOf(doc).includes('::')) return [];
  const self =
    node.kind === 'class' ? types.system.symbols.classOf(node, file) : types.classAt(node);
  return file
    .docblock(doc)
    .tags.flatMap(({ value }) => (value ? typesOfTag(value).flatMap(constantsIn) : []))
    .flatMap(({ class: owner, pattern }) => {
      // A wildcard such as `self::SIZE_*` lists the values that callers may pass, so it uses them all.
      if (!owner) return [];
      const name = resolveName(owner.text, 'class', file.scopeAt(doc.start));
      const relative = name === 'parent' ? self?.summary.parent : self?.name;
      const className = isRelativeClassName(name) ? (relative ?? null) : name;
      return { kind: 'constant', class: className, name: pattern };
    });
}

function constantsIn(type: DocType): DocTypeOf<'constant'>[] {
  return type.kind === 'constant' ? [type] : docTypeChildren(type).flatMap(constantsIn);
}
