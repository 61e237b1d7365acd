/** Turns the nodes of a template into new code, with the matched operands in the places of its variables. */

import type { Edit, Piece } from '#editing';
import { newLineLike } from '#editing';
import type { Expression, ExpressionForm, Node, PhpFile, Range } from '#syntax';
import { baseOf, childrenOf, containsRange, formOf, needsParentheses } from '#syntax';
import type { Site } from './bindings.ts';
import { bindingOf, parametersOfNewCall } from './bindings.ts';
import { nameAtMatch } from './names.ts';
import type { ListItem } from './snippet.ts';
import { listItemsOf, restNameOf, variableNameOf } from './snippet.ts';

/** An item of a new list: one of the template's, or one of the code's that `...$rest` stands for. */
export type NewItem =
  { source: 'template'; item: ListItem } | { source: 'code'; item: ListItem; dropsName: boolean };

/** The edits of the matches inside an operand, for a rewrite that has only one pass. */
export type NestedEdits = (operand: Node) => { edits: Edit[]; form?: ExpressionForm | undefined };

export class Renderer {
  /** The ranges of the matched code that the new code repeats, with their comments. */
  readonly copied: Range[] = [];
  private readonly file: PhpFile;

  constructor(
    private readonly site: Site,
    private readonly nested?: NestedEdits,
  ) {
    this.file = site.analysis.file;
  }

  /** The form that a node of the template has once its variables are filled in. */
  formOf(node: Node): ExpressionForm {
    const { file } = this.site.template;
    return formOf(file, node as Expression, (inner) => {
      const binding = bindingOf(this.site, inner);
      if (binding?.kind === 'own') return formOf(file, binding.node);
      return binding?.kind === 'operand'
        ? (this.nested?.(binding.node).form ?? formOf(this.file, binding.node))
        : undefined;
    });
  }

  render(node: Node): Piece[] {
    const binding = bindingOf(this.site, node);
    if (binding?.kind === 'operand') return this.copy(binding.node);
    if (binding?.kind === 'own') return this.render(binding.node);
    if (node.kind === 'name') return nameAtMatch(this.site, node);
    const items = this.itemsOf(node);
    if (
      !items ||
      (node.kind === 'array' &&
        items.every(({ source }) => source === 'template') &&
        items.length === node.items.length)
    )
      return this.renderRange(node, node);
    return this.renderList(items, node.kind === 'array' ? '[]' : '()');
  }

  /** A part of a node, such as a call without its arguments. */
  renderRange(node: Node, range: Range): Piece[] {
    const parts: Piece[][] = [];
    let position = range.start;
    for (const child of childrenOf(node).filter((each) => containsRange(range, each))) {
      const outer = bindingOf(this.site, child) ? this.site.template.file.outerRange(child) : child;
      parts.push([this.textBetween(node, position, outer.start)], this.renderChild(child));
      position = outer.end;
    }
    return joinTokens([...parts, [this.textBetween(node, position, range.end)]]);
  }

  /** With `like`, the list keeps that one's layout: an item on each line, or blanks inside its brackets. */
  renderList(items: NewItem[], brackets: string, like?: Node): Piece[] {
    const { file } = this;
    const old = (like && listItemsOf(like)) ?? [];
    const [first, last] = [old[0], old.at(-1)];
    let [opening, gap, closing] = ['', ' ', ''];
    if (like && first && last && items.length > 0) {
      const isBroken = file.startsLine(first.start);
      const comma = file.text[file.skipTrivia(last.end)] === ',' ? ',' : '';
      opening = isBroken
        ? newLineLike(file, first.start)
        : file.text[first.start - 1] === ' '
          ? ' '
          : '';
      gap = isBroken && (old.length === 1 || file.startsLine(last.start)) ? opening : ' ';
      closing = file.startsLine(like.end - 1)
        ? comma + newLineLike(file, like.end - 1)
        : isBroken
          ? ''
          : opening;
    }
    const listed = items.flatMap((each, index) => [
      index > 0 ? `,${gap}` : opening,
      ...this.renderItem(each),
    ]);
    return [brackets[0] as string, ...listed, closing + brackets[1]];
  }

  renderItem(each: NewItem): Piece[] {
    if (each.source === 'template') return this.render(each.item);
    return this.copy(each.dropsName ? each.item.value : each.item);
  }

  /** The items of a template's list, with each `...$rest` spelt out. */
  itemsOf(list: Node): NewItem[] | undefined {
    const items = listItemsOf(list)?.flatMap((item): NewItem[] => {
      const rest = this.site.match.bindings.get(restNameOf(item) ?? '');
      if (rest?.kind !== 'rest') return [{ source: 'template', item }];
      const dropsName =
        !this.knowsNames(list, rest.items) &&
        rest.positions.every((position, at) => position === at);
      return rest.items.map((each) => ({
        source: 'code',
        item: each,
        dropsName: dropsName && !each.isSpread && each.kind === 'argument' && each.name !== null,
      }));
    });
    const isOmitted = ({ source, item }: NewItem) => {
      const binding = source === 'template' ? bindingOf(this.site, item.value) : undefined;
      return binding?.kind === 'own' && binding.isOptional === true;
    };
    return items?.slice(0, items.findLastIndex((each) => !isOmitted(each)) + 1);
  }

  /** Whether the new call has a parameter for the name of each of these arguments. */
  knowsNames(list: Node, items: readonly ListItem[]): boolean {
    const names = items.flatMap((item) => (item.kind === 'argument' && item.name?.text) || []);
    const parameters =
      names.length > 0 && list.parent ? parametersOfNewCall(this.site, list.parent) : undefined;
    return names.every((name) => parameters?.some((parameter) => parameter.name === name));
  }

  private renderChild(child: Node): Piece[] {
    const { template, analysis } = this.site;
    const pieces = this.render(child);
    const binding = bindingOf(this.site, child);
    if (!binding || binding.kind === 'rest') return pieces;
    const isVariable = binding.node.kind === 'variable';
    const hasBraces = template.file.text[child.start - 1] === '{';
    if (
      !hasBraces &&
      (child.parent?.kind === 'interpolation' || (isMemberName(child) && !isVariable))
    )
      return ['{', ...pieces, '}'];
    const isNeeded = needsParentheses(
      this.formOf(child),
      template.file,
      child,
      analysis.phpVersion,
    );
    return isNeeded ? ['(', ...pieces, ')'] : pieces;
  }

  private copy(node: Node): Piece[] {
    this.copied.push(node);
    const pieces: Piece[] = [];
    let position = node.start;
    for (const edit of this.nested?.(node)
      .edits.filter(({ pieces }) => pieces)
      .sort((first, second) => first.start - second.start) ?? []) {
      pieces.push(this.file.text.slice(position, edit.start), ...(edit.pieces as Piece[]));
      position = edit.end;
    }
    return joinTokens(
      [...pieces, this.file.text.slice(position, node.end)].map((piece) => [piece]),
    );
  }

  /** The template's own text, indented for the match. A library's comments stay in the library. */
  private textBetween(parent: Node, start: number, end: number): string {
    const { template, match } = this.site;
    let text = template.file.text.slice(start, end);
    if (['string', 'interpolation', 'shellCommand', 'inlineHtml'].includes(parent.kind))
      return text;
    if (template.isStrict)
      for (const comment of template.file.commentsIn({ start, end }))
        text = text.replace(template.file.textOf(comment), '');
    if (
      'isNullsafe' in parent &&
      !parent.isNullsafe &&
      variableNameOf(parent.object) === match.nullsafeAfter &&
      match.nullsafeAfter
    )
      text = text.replace('->', '?->');
    const margin = template.file.indentationAt((template.nodes[0] as Node).start);
    return text.replace(
      /\r?\n([ \t]*)/g,
      (_all, blanks: string) =>
        newLineLike(this.file, (match.nodes[0] as Node).start) + blanks.slice(margin.length),
    );
  }
}

/** The `$name` of `$object->$name`. */
export function isMemberName(node: Node): boolean {
  const { parent } = node;
  return (
    parent !== undefined && baseOf(parent) !== undefined && 'name' in parent && parent.name === node
  );
}

/** Two characters that PHP would read as one token: `- -$a` is no `--$a`, and `1 . $a` no `1.`. */
const ONE_TOKEN = /^(?:[\w\\\x80-\xff]{2}|\+\+|--|\d\.|\.\d|&&|\.\.)$/;

export function wouldJoin(before: Piece | undefined, after: Piece | undefined): boolean {
  const [last, first] = [before, after].map((piece, index) =>
    typeof piece === 'object' ? 'a' : piece?.at(index - 1),
  );
  return ONE_TOKEN.test(`${last}${first}`);
}

function joinTokens(parts: Piece[][]): Piece[] {
  const pieces: Piece[] = [];
  for (const part of parts.map((each) => each.filter((piece) => piece !== ''))) {
    const isSpread = pieces.at(-1) === '...';
    if (!isSpread && wouldJoin(pieces.at(-1), part[0])) pieces.push(' ');
    pieces.push(...part);
  }
  return pieces;
}
