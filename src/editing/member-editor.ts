import {
  type Block,
  type ClassDeclaration,
  isConstructor,
  type Member,
  type Method,
  type New,
  type PhpFile,
  type Range,
} from '#syntax';
import { className, type Piece } from './code.ts';
import { type Edit, editOf, insertionAt } from './fix.ts';
import { endOfTrailingComments, listInsertion, newLineLike } from './layout.ts';

/** Code for one line, or a line of a docblock without its margin. */
type Line = readonly Piece[];

export interface NewMethod {
  doc: readonly Line[];
  /** From the first modifier to the name. */
  head: string;
  parameters: readonly Line[];
  returnType?: Line;
  /** The method's own indentation is added to each line. */
  body: readonly Line[];
}

/** The words in which transforms add to the classes of one file, in the layout that it has. */
export class MemberEditor {
  constructor(readonly file: PhpFile) {}

  addInterface(owner: ClassDeclaration, name: string): Edit {
    const last = owner.interfaces.at(-1);
    const before = last ?? owner.extends ?? owner.backingType ?? owner.name ?? owner.arguments;
    const offset = before?.end ?? this.file.skipBlanksBack(owner.braces.start);
    const keyword = owner.classKind === 'interface' ? ' extends ' : ' implements ';
    return insertionAt(this.file, offset, last ? ', ' : keyword, className(name));
  }

  /** After the other properties, or else above the methods. `code` has its semicolon. */
  addProperty(owner: ClassDeclaration, doc: readonly Line[], code: Line): Edit {
    const last = owner.members.findLast(({ kind }) => kind === 'propertyList');
    return this.addMember(owner, last ?? lastBeforeMethods(owner), [...docblock(doc), code]);
  }

  /** After the constructor, or else above the other methods. */
  addMethod(owner: ClassDeclaration, method: NewMethod): Edit {
    const { doc, head, parameters, returnType, body } = method;
    const unit = this.file.indentUnit;
    const ending = returnType ? [': ', ...returnType] : [];
    const list = parameters.flatMap((parameter, index) => [index > 0 ? ', ' : '', ...parameter]);
    const signature = [head, '(', ...list, ')', ...ending];
    const opening = this.file.startsLine(owner.braces.start)
      ? [signature, ['{']]
      : [[...signature, ' {']];
    const lines = [...docblock(doc), ...opening, ...body.map((line) => [unit, ...line]), ['}']];
    const previous = owner.members.find((each) => each.kind === 'method' && isConstructor(each));
    return this.addMember(owner, previous ?? lastBeforeMethods(owner), lines);
  }

  /** `doc` starts with `@param`. It is added where the docblock lists the other parameters. */
  addParameter(method: Method, index: number, code: Line, doc: readonly Line[] = []): Edit[] {
    const edits = this.addItem(method.parameterList, method.parameters, index, code);
    return [...edits, ...this.addParameterDoc(method, index, doc)];
  }

  /** By position, so every argument before it must be by position too. */
  addArgument(creation: New, index: number, code: Line): Edit[] {
    const list = creation.arguments;
    if (list) return this.addItem(list, list.items, index, code);
    return [insertionAt(this.file, creation.end, '(', ...code, ')')];
  }

  addStatement(block: Block, index: number, code: Line): Edit {
    const { file } = this;
    const neighbour = block.statements[index - 1] ?? block.statements[0];
    const outer = newLineLike(file, block.start);
    const isEmpty = file.textOf(block).slice(1, -1).trim() === '';
    if (isEmpty) return editOf(file, block, '{', outer, file.indentUnit, ...code, outer, '}');
    const ownLine = neighbour ? newLineLike(file, neighbour.start) : outer + file.indentUnit;
    const gap = file.lineOf(block.start) === file.lineOf(block.end) ? ' ' : ownLine;
    const offset = block.statements[index - 1]?.end ?? block.start + 1;
    return insertionAt(file, this.pastComments(offset), gap, ...code);
  }

  private addItem(list: Range, items: readonly Range[], index: number, code: Line): Edit[] {
    if (items.length === 0) return [insertionAt(this.file, list.start + 1, ...code)];
    // A list's item is one piece, so a stand-in holds the place of these.
    const placeholder = className('');
    return listInsertion(this.file, items, index, [placeholder]).map((edit) => ({
      ...edit,
      pieces: (edit.pieces ?? []).flatMap((piece) => (piece === placeholder ? code : piece)),
    }));
  }

  private addParameterDoc(method: Method, index: number, doc: readonly Line[]): Edit[] {
    const { file } = this;
    const tags = method.doc ? file.docblock(method.doc).tags : [];
    const listed = tags.filter(({ name, prefix }) => name === 'param' && !prefix);
    const previous = listed[index - 1];
    const neighbour = previous ?? listed[0];
    if (!neighbour || listed.length !== method.parameters.length || doc.length === 0) return [];
    const margin = file.textOf({ start: file.lineStart(neighbour.start), end: neighbour.start });
    if (margin.includes('/')) return [];
    const gap = file.lineEndingAt(neighbour.start) + margin;
    return previous
      ? [insertionAt(file, previous.end, ...doc.flatMap((line) => [gap, ...line]))]
      : [insertionAt(file, neighbour.start, ...doc.flatMap((line) => [...line, gap]))];
  }

  private addMember(owner: ClassDeclaration, previous: Member | undefined, lines: Line[]): Edit {
    const { file } = this;
    const first = owner.members[0];
    const ending = file.lineEndingAt(owner.braces.start);
    const indentation =
      first && file.startsLine(first.start)
        ? file.indentationAt(first.start)
        : file.indentationAt(owner.start) + file.indentUnit;
    const text = lines.flatMap((line) => [ending, indentation, ...line]);
    const offset = this.pastComments(previous?.end ?? owner.braces.start + 1);
    const opensWithBlankLine = file.endsLine(offset) && file.endsLine(file.nextLineStart(offset));
    return previous || opensWithBlankLine
      ? insertionAt(file, offset, ending, ...text)
      : insertionAt(file, offset, ...text, ending);
  }

  /** A comment at the end of a line stays with what is before it. */
  private pastComments(offset: number): number {
    return endOfTrailingComments(this.file, offset) ?? offset;
  }
}

function lastBeforeMethods({ members }: ClassDeclaration): Member | undefined {
  const first = members.findIndex(({ kind }) => kind === 'method');
  return first < 0 ? members.at(-1) : members[first - 1];
}

function docblock(lines: readonly Line[]): Line[] {
  if (lines.length === 0) return [];
  return [['/**'], ...lines.map((line) => (line.length > 0 ? [' * ', ...line] : [' *'])), [' */']];
}
