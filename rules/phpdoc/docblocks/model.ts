/** A docblock, and the parts of its declaration, as the rules of this pack see them. */
import type {
  Comment,
  ConstantList,
  FunctionLike,
  Hook,
  Node,
  Parameter,
  PropertyList,
  Tag,
  TypeNode,
} from '#syntax';

export interface DocSite {
  comment: Comment;
  /** The declaration that it documents, or else the innermost node around it. */
  node: Node;
  isAttached: boolean;
  /** Away from a declaration only `@var` counts: other tags there describe hooks or examples. */
  tags: readonly Tag[];
  /** Kept by `slotsOf`. */
  slots?: Slot[];
}

export interface TagAtSite {
  tag: Tag;
  site: DocSite;
}

export type Callable = Exclude<FunctionLike, Hook>;

export type Slot = {
  native: TypeNode | null;
  /** Those that are about it, the one that counts most first. Never none. */
  tags: Tag[];
} & (
  | { kind: 'parameter'; owner: Callable; parameter: Parameter; position: number }
  | { kind: 'return'; owner: Callable }
  | { kind: 'variable'; owner: PropertyList | ConstantList | Parameter; name: string }
);
