import type {
  Argument,
  ArgumentList,
  Attribute,
  AttributeGroup,
  Declaration,
  Name,
  NodeOf,
  Range,
} from '../syntax/nodes.ts';
import type { PhpFile } from '../syntax/php-file.ts';
import type { DocName } from '../syntax/phpdoc/type-nodes.ts';
import { type ClassReference, classNameLike, type Fragment, type Piece } from './code.ts';
import { type Edit, editOf, insertionAt } from './fix.ts';
import { listInsertion, listRemoval, newLineLike, removal } from './layout.ts';

/** The words in which transforms edit one PHP file. All arithmetic on offsets is here or below. */
export class Editor {
  constructor(readonly file: PhpFile) {}

  replace(range: Range, ...pieces: Piece[]): Edit {
    return editOf(this.file, range, ...pieces);
  }

  insertBefore(range: Range, ...pieces: Piece[]): Edit {
    return insertionAt(this.file, range.start, ...pieces);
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
    return this.relyOn({ start: declaration.start, end: this.endOfAttributes(declaration) });
  }

  /** In code or in a docblock. A name that was written in full stays so. */
  replaceClassName(name: Name | DocName, replacement: string | ClassReference): Edit {
    const isPlain = typeof replacement === 'string';
    return this.replace(name, isPlain ? classNameLike(name.text, replacement) : replacement);
  }

  /** After the docblock and the other attributes: on its own line, if the declaration starts one. */
  addAttribute(declaration: Declaration, attribute: Fragment, alwaysEndsLine = false): Edit {
    const offset = this.endOfAttributes(declaration);
    const endsLine = alwaysEndsLine || this.file.startsLine(offset);
    return insertionAt(
      this.file,
      offset,
      '#[',
      attribute,
      ']',
      endsLine ? newLineLike(this.file, offset) : ' ',
    );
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
    const joined = add.flatMap((piece, index) => (index > 0 ? [', ', piece] : [piece]));
    if (!list) return add.length > 0 ? [this.insertAfter(holder, '(', ...joined, ')')] : [];
    const kept = list.items.filter((item) => !drop.includes(item));
    if (kept.length > 0) {
      const additions = add.length > 0 ? this.appendTo(list, kept, add) : [];
      return [...listRemoval(this.file, list.items, drop), ...additions];
    }
    const [first] = list.items;
    if (!first) return add.length > 0 ? [insertionAt(this.file, list.start + 1, ...joined)] : [];
    if (add.length > 0)
      return [this.replace({ start: first.start, end: (drop.at(-1) as Range).end }, ...joined)];
    const hasComments = this.file.commentsIn(list).length > 0;
    if (hasComments) return listRemoval(this.file, list.items, drop);
    return [this.replace(list, holder.kind === 'attribute' ? '' : '()')];
  }

  /** Gives an argument a name, or another one. */
  nameArgument(argument: Argument, name: string): Edit {
    return argument.name
      ? this.replace(argument.name, name)
      : this.insertBefore(argument, name, ': ');
  }

  private appendTo(list: ArgumentList, kept: Argument[], added: Piece[]): Edit[] {
    const last = kept.at(-1) as Argument;
    if (last === list.items.at(-1)) return listInsertion(this.file, kept, kept.length, added);
    const gap = this.file.startsLine(last.start) ? newLineLike(this.file, last.start) : ' ';
    return [this.insertAfter(last, ...added.flatMap((piece) => [',', gap, piece]))];
  }

  /** Where the first modifier or keyword starts. */
  private endOfAttributes(declaration: Declaration): number {
    const last = declaration.attributeGroups.at(-1);
    return last ? this.file.skipTrivia(last.end) : declaration.start;
  }
}
