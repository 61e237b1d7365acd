import type {
  Argument,
  Attribute,
  AttributeGroup,
  Declaration,
  DocName,
  Name,
  NodeOf,
  PhpFile,
  Range,
} from '#syntax';
import { type ClassReference, classNameLike, type Fragment, type Piece } from './code.ts';
import { type Edit, editOf, insertionAt } from './fix.ts';
import {
  attributeInsertion,
  endOfAttributes,
  listInsertion,
  listRemoval,
  newLineLike,
  removal,
} from './layout.ts';
import { insertionBeforeToken } from './word-boundaries.ts';

/** The words in which transforms edit one PHP file. All arithmetic on offsets is here or below. */
export class Editor {
  constructor(readonly file: PhpFile) {}

  replace(range: Range, ...pieces: Piece[]): Edit {
    return editOf(this.file, range, ...pieces);
  }

  insertBefore(range: Range, ...pieces: Piece[]): Edit {
    return insertionBeforeToken(this.file, range.start, ...pieces);
  }

  insertAfter(range: Range, ...pieces: Piece[]): Edit {
    return insertionAt(this.file, range.end, ...pieces);
  }

  /** With its line, or with the blanks beside it. */
  remove(range: Range): Edit {
    return removal(this.file, range);
  }

  /** The fix holds only while this range stays as it is, so no other may touch it in this pass. */
  relyOn({ start, end }: Range): Edit {
    return { path: this.file.path, start, end, pieces: null };
  }

  relyOnAttributesOf(declaration: Declaration): Edit {
    return this.relyOn({ start: declaration.start, end: endOfAttributes(this.file, declaration) });
  }

  /** In code or in a docblock. A name that was written in full stays so. */
  replaceClassName(name: Name | DocName, replacement: string | ClassReference): Edit {
    const isPlain = typeof replacement === 'string';
    return this.replace(name, isPlain ? classNameLike(name.text, replacement) : replacement);
  }

  /** After the docblock and the other attributes: on its own line, if the declaration starts one. */
  addAttribute(declaration: Declaration, attribute: Fragment, alwaysEndsLine = false): Edit {
    const offset = endOfAttributes(this.file, declaration);
    return attributeInsertion(this.file, offset, attribute, alwaysEndsLine);
  }

  /** After those that it has, as in `abstract public static function`. */
  addModifiers(declaration: Declaration, modifiers: string): Edit {
    const last = declaration.modifiers.at(-1);
    if (last) return this.insertAfter(last, ` ${modifiers}`);
    return insertionAt(this.file, endOfAttributes(this.file, declaration), `${modifiers} `);
  }

  removeAttribute(attribute: Attribute): Edit[] {
    const group = attribute.parent as AttributeGroup;
    if (group.attributes.length === 1) return [this.remove(group)];
    return listRemoval(this.file, group.attributes, [attribute]);
  }

  /** Drops some arguments of a call or an attribute, and adds others at the end. */
  changeArguments(
    holder: NodeOf<'attribute' | 'call' | 'methodCall' | 'staticCall' | 'new'>,
    { drop = [], add = [] }: { drop?: readonly Argument[]; add?: Piece[] },
  ): Edit[] {
    const list = holder.arguments;
    if (!list?.items.length) {
      if (add.length === 0) return [];
      return list
        ? [insertionAt(this.file, list.start + 1, ...listOf(add))]
        : [this.insertAfter(holder, '(', ...listOf(add), ')')];
    }
    if (add.length > 0) return this.dropAndAppend(list.items, drop, add);
    const keepsSomething =
      list.items.some((item) => !drop.includes(item)) || this.file.commentsIn(list).length > 0;
    if (keepsSomething) return listRemoval(this.file, list.items, drop);
    return [this.replace(list, holder.kind === 'attribute' ? '' : '()')];
  }

  /** Gives an argument a name, or another one. */
  nameArgument(argument: Argument, name: string): Edit {
    return argument.name
      ? this.replace(argument.name, name)
      : this.insertBefore(argument, name, ': ');
  }

  /** New arguments take the place of any that are dropped from the end. */
  private dropAndAppend(items: Argument[], drop: readonly Argument[], added: Piece[]): Edit[] {
    const count = items.findLastIndex((item) => !drop.includes(item)) + 1;
    const removals = listRemoval(this.file, items.slice(0, count), drop);
    const first = items[count];
    if (!first) return [...removals, ...listInsertion(this.file, items, count, added)];
    const gap = this.file.startsLine(first.start) ? newLineLike(this.file, first.start) : ' ';
    const tail = { start: first.start, end: (items.at(-1) as Argument).end };
    return [...removals, this.replace(tail, ...listOf(added, gap))];
  }
}

function listOf(items: Piece[], gap = ' '): Piece[] {
  return items.flatMap((item, index) => (index > 0 ? [',', gap, item] : [item]));
}
