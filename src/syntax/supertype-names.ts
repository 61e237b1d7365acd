import type { ClassDeclaration, Name } from './nodes.ts';

/** The names after `extends` and `implements`: `B`, `C` and `D` in `class A extends B implements C, D`. */
export function supertypeNamesOf(node: ClassDeclaration): Name[] {
  return [...(node.extends ? [node.extends] : []), ...node.interfaces];
}
