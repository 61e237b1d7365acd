/**
 * Finds the edits that turn the matched code into the template. What the two have in common keeps its
 * bytes, so that renaming a method in a chain of ten lines changes one word.
 */

import type { Edit, Piece } from '#editing';
import { Editor, editOf, leavesOf, newLineLike } from '#editing';
import type { Expression, Name, Node, PhpFile, Range } from '#syntax';
import {
  baseOf,
  childKeysOf,
  containsRange,
  enclosingClass,
  formOf,
  isNullsafe,
  needsParentheses,
  sameName,
} from '#syntax';
import { isCall } from '#types';
import type { Site } from './bindings.ts';
import { bindingOf, operandOf } from './bindings.ts';
import { haveSameFields } from './matcher.ts';
import { nameAtMatch } from './names.ts';
import type { NestedEdits } from './renderer.ts';
import { isMemberName, Renderer, wouldJoin } from './renderer.ts';
import type { ListItem } from './snippet.ts';
import { listItemsOf, variableNameOf } from './snippet.ts';

export class SmallestEdits {
  readonly edits: Edit[] = [];
  readonly renderer: Renderer;
  private readonly file: PhpFile;

  /** With `isDetached`, the match is about to be moved, and its new place decides on parentheses. */
  constructor(
    private readonly site: Site,
    private readonly nested?: NestedEdits,
    private readonly isDetached = false,
  ) {
    this.file = site.analysis.file;
    this.renderer = new Renderer(site, nested);
    const { match, template } = site;
    const [first, last] = [match.nodes[0] as Node, match.nodes.at(-1) as Node];
    if (template.nodes.length === 0) this.remove(first, last);
    else if (
      template.nodes.length === match.nodes.length &&
      (match.nodes.length > 1 || !isBareBody(first) || template.nodes[0]?.kind === first.kind)
    ) {
      for (const [index, node] of template.nodes.entries())
        this.turnInto(match.nodes[index] as Node, node);
    } else this.replaceStatements(first, last);
    if (!interpolationAround(first)) this.keepComments();
  }

  private turnInto(code: Node, wanted: Node): void {
    const operand = operandOf(this.site, wanted);
    const isSameOperand =
      operand &&
      ((operand.start === code.start && operand.end === code.end) ||
        this.site.match.occurrences.get(code) === variableNameOf(wanted));
    if (isSameOperand && !this.nested?.(code).form)
      this.edits.push(...(this.nested?.(code).edits ?? []));
    else if (
      bindingOf(this.site, wanted) ||
      !(
        this.editList(code, wanted) ||
        this.editChildren(code, wanted) ||
        this.editCall(code, wanted)
      )
    )
      this.replace(code, wanted);
  }

  /** For two nodes that differ only in their children. */
  private editChildren(code: Node, wanted: Node): boolean {
    if (code.kind === 'name' && wanted.kind === 'name') return this.namesSameClass(code, wanted);

    const isSameArrow =
      isNullsafe(code) ===
      (isNullsafe(wanted) ||
        (this.site.match.nullsafeAfter != null &&
          'object' in wanted &&
          variableNameOf(wanted.object) === this.site.match.nullsafeAfter));
    const isOpaque =
      ['interpolation', 'shellCommand', 'include', 'class'].includes(code.kind) ||
      (code.kind === 'int' && !Number.isSafeInteger(code.value));
    if (isOpaque || !isSameArrow || !haveSameFields(code, wanted) || interpolationAround(code))
      return false;
    const pairs: [Node, Node][] = [];
    for (const key of childKeysOf(code.kind)) {
      const [ours, theirs] = [code, wanted].map((node) => [Reflect.get(node, key)].flat()) as [
        Node[],
        Node[],
      ];
      if (
        ours.length !== theirs.length ||
        ours.some((child, index) => !this.canPair(child, theirs[index] as Node))
      )
        return false;
      pairs.push(
        ...ours.flatMap((child, index): [Node, Node][] =>
          child ? [[child, theirs[index] as Node]] : [],
        ),
      );
    }
    for (const [child, other] of pairs) this.turnInto(child, other);
    return true;
  }

  /** `$a->b` and `$a->{$b}` differ in more than a child, and so do `if (…): … endif` and `if (…) {…}`. */
  private canPair(code: Node | null, wanted: Node | null): boolean {
    if (!code || !wanted) return code === wanted;
    if (code.kind === 'block' || wanted.kind === 'block')
      return code.kind === wanted.kind && this.file.text[code.start] === '{';
    if (code.parent?.kind === 'if' && code.parent.alternate === code)
      return code.kind === wanted.kind;
    return (
      (code.kind === 'identifier') === (wanted.kind === 'identifier') &&
      (code.kind !== 'modifier' || haveSameFields(code, wanted))
    );
  }

  private namesSameClass(code: Name, wanted: Name): boolean {
    const [piece, more] = nameAtMatch(this.site, wanted);
    if (more !== undefined || code.role !== wanted.role) return false;
    if (typeof piece === 'string') return sameName(piece, code.text);
    const meant = code.resolved === 'self' ? enclosingClass(code)?.fullName : code.resolved;
    return piece !== undefined && 'className' in piece && sameName(piece.className, meant ?? '');
  }

  /** For two calls of different kinds, such as `make($a)` and `Factory::make($a)`, whose arguments can stay. */
  private editCall(code: Node, wanted: Node): boolean {
    const [ours, theirs] = [code, wanted].map((node) =>
      isCall(node) && node.kind !== 'new' && listItemsOf(node.arguments)
        ? node.arguments
        : undefined,
    );
    if (
      !ours ||
      !theirs ||
      interpolationAround(code) ||
      needsParentheses(this.renderer.formOf(wanted), this.file, code, this.site.analysis.phpVersion)
    )
      return false;
    this.put(
      { start: code.start, end: ours.start },
      this.renderer.renderRange(wanted, { start: wanted.start, end: theirs.start }),
    );
    return this.editList(ours, theirs);
  }

  private editList(code: Node, wanted: Node): boolean {
    const [old, items] = [listItemsOf(code), this.renderer.itemsOf(wanted)];
    if (!old || !items || code.kind !== wanted.kind) return false;
    if (old.length !== items.length) {
      const isEmptyAttribute = items.length === 0 && code.parent?.kind === 'attribute';
      this.put(
        code,
        isEmptyAttribute
          ? []
          : this.renderer.renderList(items, code.kind === 'array' ? '[]' : '()', code),
      );
      return true;
    }
    for (const [index, each] of items.entries()) {
      const item = old[index] as ListItem;
      if (each.source === 'code' && each.item === item && !each.dropsName)
        this.edits.push(...(this.nested?.(item).edits ?? []));
      else if (each.source === 'code' || !this.editChildren(item, each.item))
        this.put(item, this.renderer.renderItem(each));
    }
    return true;
  }

  private replace(code: Node, wanted: Node): void {
    const { file } = this;
    const pieces = this.renderer.render(wanted);
    if (interpolationAround(code)) {
      const hasBraces = code.parent?.kind !== 'interpolation' || file.text[code.start - 1] === '{';
      this.edits.push(editOf(file, code, ...(hasBraces ? pieces : ['{', ...pieces, '}'])));
    } else if (
      isMemberName(code) &&
      code.kind !== 'identifier' &&
      file.text[code.start - 1] !== '{'
    )
      this.put(code, ['{', ...pieces, '}']);
    else if (
      wanted.kind === 'name' ||
      wanted.kind === 'identifier' ||
      (this.isDetached && code === this.site.match.nodes[0])
    )
      this.put(code, pieces);
    else this.replaceExpression(code, wanted, pieces);
  }

  /** Parentheses that only the old code needed go with it. Those that the author chose stay. */
  private replaceExpression(code: Node, wanted: Node, pieces: Piece[]): void {
    const { file } = this;
    const { phpVersion } = this.site.analysis;
    const outer = file.outerRange(code);
    const isNeeded = needsParentheses(this.renderer.formOf(wanted), file, code, phpVersion);
    if (outer === code) this.put(code, isNeeded ? ['(', ...pieces, ')'] : pieces);
    else
      this.put(
        !isNeeded && needsParentheses(formOf(file, code as Expression), file, code, phpVersion)
          ? outer
          : code,
        pieces,
      );
  }

  private replaceStatements(first: Node, last: Node): void {
    const gap = this.file.startsLine(first.start) ? newLineLike(this.file, first.start) : ' ';
    const pieces = this.site.template.nodes.flatMap((node, index) => [
      index > 0 ? gap : '',
      ...this.renderer.render(node),
    ]);
    // A statement with a body of its own could also take an `else` that follows.
    const needsBraces =
      isBareBody(first) &&
      this.site.template.nodes.some((node, index) => index > 0 || 'body' in node);
    this.put({ start: first.start, end: last.end }, needsBraces ? ['{ ', ...pieces, ' }'] : pieces);
  }

  private remove(first: Node, last: Node): void {
    const editor = new Editor(this.file);
    const range = { start: first.start, end: last.end };
    if (first.kind === 'attribute') this.edits.push(...editor.removeAttribute(first));
    else
      this.edits.push(
        isBareBody(first)
          ? editor.replace(range, '{}')
          : this.file.commentsIn(range).length > 0
            ? editor.replace(range)
            : editor.remove(range),
      );
  }

  private put(range: Range, pieces: Piece[]): void {
    const { text } = this.file;
    const own = pieces.filter((piece) => piece !== '');
    const [before, after] = [
      wouldJoin(text[range.start - 1], own[0]),
      wouldJoin(own.at(-1), text[range.end]),
    ];
    this.edits.push(
      editOf(this.file, range, ...(before ? [' '] : []), ...own, ...(after ? [' '] : [])),
    );
  }

  /** A comment that stood in replaced code, and in none of its operands, goes before the new code. */
  private keepComments(): void {
    const { file } = this;
    for (const edit of this.edits) {
      const lost = file
        .commentsIn(edit)
        .filter((comment) => !this.renderer.copied.some((range) => containsRange(range, comment)));
      const carried = lost.filter(
        (comment) =>
          !leavesOf(edit.pieces ?? []).some(
            (leaf) => typeof leaf === 'string' && leaf.startsWith(file.textOf(comment)),
          ),
      );
      const texts = carried.map(
        (comment) =>
          file.textOf(comment) + (comment.style === 'line' ? newLineLike(file, edit.start) : ' '),
      );
      // `/` and a comment's `/*` would make `//*`.
      if (texts.length > 0)
        edit.pieces = [
          ...(file.text[edit.start - 1] === '/' ? [' '] : []),
          ...texts,
          ...(edit.pieces ?? []),
        ];
    }
  }
}

/** The one statement of `if ($a) run();`, where two would need braces. */
function isBareBody(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'if') return parent.condition !== node;
  return (
    parent !== undefined &&
    ['while', 'doWhile', 'for', 'foreach', 'declare'].includes(parent.kind) &&
    Reflect.get(parent, 'body') === node
  );
}

/** The string in which an expression stands at the start of a `{$…}`, where only a variable's chain may stand. */
export function interpolationAround(node: Node): Node | undefined {
  let top = node;
  while (top.parent && baseOf(top.parent) === top) top = top.parent;
  return top.parent?.kind === 'interpolation' || top.parent?.kind === 'shellCommand'
    ? top.parent
    : undefined;
}
