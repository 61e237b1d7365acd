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

/** One docblock of a file, with the code that it belongs to. */
export interface DocblockInfo {
  comment: Comment;
  /** The declaration that it documents, or else the innermost node around the comment. */
  node: Node;
  /** Whether it documents `node`. It does not if it stands above an ordinary statement. */
  isAttached: boolean;
  /**
   * The tags that count. In a docblock that is not attached, only `@var` does: a `@param` there
   * describes something else, such as the WordPress hook that the next line fires.
   */
  tags: readonly Tag[];
  /** The cached result of `tagTargetsOf()`. */
  targets?: TagTarget[];
}

export interface TagInDocblock {
  tag: Tag;
  docblock: DocblockInfo;
}

/** A function, method, closure or arrow function. */
export type FunctionNode = Exclude<FunctionLike, Hook>;

/**
 * What a `@param`, `@return` or `@var` tag describes: a parameter, a return value, or a property or
 * constant (`variable`). Each of these can have both a native type and a documented one.
 */
export type TagTarget = {
  /** The type in the code, such as the `int` of `int $id`. */
  native: TypeNode | null;
  /** Its tags, with `@phpstan-` and `@psalm-` ones before the plain one. There is at least one. */
  tags: Tag[];
} & (
  | { kind: 'parameter'; owner: FunctionNode; parameter: Parameter; position: number }
  | { kind: 'return'; owner: FunctionNode }
  | { kind: 'variable'; owner: PropertyList | ConstantList | Parameter; name: string }
);
