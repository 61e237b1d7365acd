import { idOfKind, listTree, NODE_KINDS } from './children.ts';
import type { Dialect } from './lexer/php-lexer.ts';
import { whitespaceEnd } from './lexer/scanning.ts';
import type { NameScope } from './names.ts';
import type {
  ClassDeclaration,
  Comment,
  FunctionDeclaration,
  Node,
  NodeKind,
  NodeOf,
  Program,
  Range,
} from './nodes.ts';
import { type Docblock, parseDocblock } from './phpdoc/docblock.ts';
import { countWhile, SourceText } from './source-text.ts';

interface Parsed {
  dialect: Dialect;
  root: Program;
  comments: Comment[];
  openTagEnd: number | undefined;
  scopes: { start: number; scope: NameScope }[];
  parentheses: Map<Node, Range>;
  declarations: (ClassDeclaration | FunctionDeclaration)[];
}

/** A parsed file: its text, its syntax tree and its comments. */
export class PhpFile extends SourceText {
  readonly root: Program;
  readonly comments: readonly Comment[];
  readonly dialect: Dialect;
  /** The end of the first `<?php`. */
  readonly openTagEnd: number | undefined;
  /** Every class and named function, however deep, in the order of the source. */
  readonly declarations: readonly (ClassDeclaration | FunctionDeclaration)[];
  /** Every node, parents first, in the order of the source. */
  readonly nodes: readonly Node[];
  /** The `idOfKind` of each of `nodes`. */
  readonly kindIds: readonly number[];
  private readonly nodesByKind = new Map<NodeKind, Node[]>();
  private classes: Range[] | undefined;
  private readonly docblocks = new Map<Comment, Docblock>();
  private readonly derivations = new Map<unknown, unknown>();

  constructor(
    path: string,
    text: string,
    private readonly parsed: Parsed,
  ) {
    super(path, text);
    this.root = parsed.root;
    this.comments = parsed.comments;
    this.dialect = parsed.dialect;
    this.openTagEnd = parsed.openTagEnd;
    this.declarations = parsed.declarations;
    const { nodes, kindIds } = listTree(parsed.root);
    this.nodes = nodes;
    this.kindIds = kindIds;
  }

  nodesOf<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    let found = this.nodesByKind.get(kind);
    if (!found) {
      found = [];
      const { nodes, kindIds } = this;
      const id = idOfKind(kind);
      for (let at = kindIds.indexOf(id); at >= 0; at = kindIds.indexOf(id, at + 1))
        found.push(nodes[at] as Node);
      this.nodesByKind.set(kind, found);
    }
    return found as NodeOf<Kind>[];
  }

  /** The nodes of any of these kinds, in the order of `nodes`. */
  nodesAmong<Kind extends NodeKind>(kinds: readonly Kind[]): NodeOf<Kind>[] {
    const isWanted = NODE_KINDS.map(() => false);
    for (const kind of kinds) isWanted[idOfKind(kind)] = true;
    const { nodes, kindIds } = this;
    const found: Node[] = [];
    for (let at = 0; at < kindIds.length; at++)
      if (isWanted[kindIds[at] as number]) found.push(nodes[at] as Node);
    return found as NodeOf<Kind>[];
  }

  /**
   * Calls `derive` once for this file, and caches the result on the file. Use it in place of a
   * `WeakMap` keyed by files or nodes, which would keep every tree alive until a full garbage
   * collection.
   */
  derived<Result>(derive: (file: PhpFile) => Result): Result {
    if (!this.derivations.has(derive)) this.derivations.set(derive, derive(this));
    return this.derivations.get(derive) as Result;
  }

  /** How many classes the file declares before this one. */
  positionOfClass(node: ClassDeclaration): number {
    this.classes ??= this.declarations.filter(({ kind }) => kind === 'class');
    return countWhile(this.classes, ({ start }) => start < node.start);
  }

  scopeAt(offset: number): NameScope {
    const { scopes } = this.parsed;
    const count = countWhile(scopes, ({ start }) => start <= offset);
    return (scopes[count - 1] as Parsed['scopes'][number]).scope;
  }

  /** A node's range with the parentheses around it. */
  outerRange(node: Node): Range {
    return this.parsed.parentheses.get(node) ?? node;
  }

  /** The comments that start inside a range. */
  commentsIn({ start, end }: Range): Comment[] {
    const first = countWhile(this.comments, (comment) => comment.start < start);
    const last = countWhile(this.comments, (comment) => comment.start < end);
    return this.comments.slice(first, last);
  }

  /**
   * The comments directly above a node, with only whitespace between them, in the order of the
   * source.
   */
  commentsBefore(node: Range): Comment[] {
    const last = countWhile(this.comments, (comment) => comment.start < node.start);
    let first = last;
    let next = node.start;
    for (let comment = this.comments[first - 1]; comment; comment = this.comments[first - 1]) {
      if (whitespaceEnd(this.text, comment.end) !== next) break;
      next = comment.start;
      first--;
    }
    return this.comments.slice(first, last);
  }

  /** The offset of the next token, past whitespace and comments. */
  skipTrivia(offset: number): number {
    let next = whitespaceEnd(this.text, offset);
    let index = countWhile(this.comments, (comment) => comment.start < next);
    for (
      let comment = this.comments[index];
      comment?.start === next;
      comment = this.comments[++index]
    ) {
      next = whitespaceEnd(this.text, comment.end);
    }
    return next;
  }

  /** Parses any comment as a docblock, once. Its ranges are offsets in this file. */
  docblock(comment: Comment): Docblock {
    let docblock = this.docblocks.get(comment);
    if (!docblock) {
      docblock = parseDocblock(this.textOf(comment), comment.start);
      this.docblocks.set(comment, docblock);
    }
    return docblock;
  }
}
