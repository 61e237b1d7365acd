import type { Comment, Declaration, DocType, DocVariable, PhpFile, Range, Tag } from '#syntax';
import type { Fragment, Piece } from './code.ts';
import { alignedReplacement } from './docblock-columns.ts';
import { textWithoutParts } from './docblock-lines.ts';
import { type Edit, editOf } from './fix.ts';
import { endOfAttributes, paragraphRemoval } from './layout.ts';
import { tagInsertion } from './tag-insertion.ts';

/** The words in which transforms edit the docblocks of one file. Tags are `file.docblock(…)`'s. */
export class DocblockEditor {
  constructor(readonly file: PhpFile) {}

  /**
   * Removes tags, and any docblock that this leaves empty. Their descriptions go too, unless they
   * are kept, as prose below the summary. An edit covers its whole docblock, so name all the tags
   * of one fix in one call, and make no other edit in that docblock.
   */
  removeTags(tags: readonly Tag[], { keepDescriptions = false } = {}): Edit[] {
    const holders = this.file.comments.filter((comment) => tags.some(isInside(comment)));
    return holders.map((comment) => {
      const removed = tags.filter(isInside(comment));
      return this.removeParts(comment, removed, keepDescriptions ? removed : []);
    });
  }

  /** Cuts ranges out of a docblock, and removes it if that leaves it empty. */
  removeParts(comment: Comment, parts: readonly Range[], keptAsProse: readonly Tag[] = []): Edit {
    const text = textWithoutParts(this.file, comment, parts, keptAsProse);
    if (text === undefined) return this.removeDocblock(comment);
    return { ...editOf(this.file, comment, text), dropsComments: true };
  }

  /**
   * Cuts a part, such as an annotation, out of a declaration's docblock, and adds attributes after those
   * that it has. Unlike `removeTags`, such edits of one docblock go together, also from several fixes:
   * the attributes keep the order of their parts, and the docblock goes once it is empty.
   */
  replaceWithAttributes(
    declaration: Declaration,
    part: Range,
    attributes: readonly Fragment[],
  ): Edit {
    const { doc } = declaration;
    if (!doc || !isInside(doc)(part))
      throw new Error("the part is not in the declaration's docblock");
    const attributesEnd = endOfAttributes(this.file, declaration);
    return {
      ...editOf(this.file, part, ...attributes),
      conversion: { docblockStart: doc.start, attributesEnd },
    };
  }

  /** Adds a tag, such as `@internal`, at the end of a declaration's docblock, or in a new docblock. */
  addTag(declaration: Declaration, tag: string): Edit {
    return tagInsertion(this.file, declaration, tag);
  }

  /** With its lines, or with the blanks beside it. */
  removeDocblock(comment: Comment): Edit {
    return { ...paragraphRemoval(this.file, comment), dropsComments: true };
  }

  /** Takes a star off its opening, so that PHP no longer attaches it to a declaration. */
  makePlainComment({ start }: Comment): Edit {
    return editOf(this.file, { start: start + '/*'.length, end: start + '/**'.length });
  }

  /** No edit if the declaration has none. */
  removeDocblockOf({ doc }: { doc: Comment | null }): Edit[] {
    return doc ? [this.removeDocblock(doc)] : [];
  }

  /** A whole type or any part of one. Name classes with `className`. */
  replaceType(type: DocType, ...pieces: Piece[]): Edit {
    return alignedReplacement(this.file, type, pieces);
  }

  /** The new name has no `$`. */
  renameVariable(variable: DocVariable, name: string): Edit {
    return editOf(this.file, variable, `$${name}`);
  }
}

function isInside(outer: Range): (inner: Range) => boolean {
  return ({ start, end }) => outer.start <= start && end <= outer.end;
}
