import type { Comment, Range } from '../syntax/nodes.ts';
import type { PhpFile } from '../syntax/php-file.ts';
import type { Tag } from '../syntax/phpdoc/docblock.ts';
import type { DocVariable } from '../syntax/phpdoc/tag-values.ts';
import type { DocType } from '../syntax/phpdoc/type-nodes.ts';
import type { Piece } from './code.ts';
import { textWithoutTags } from './docblock-lines.ts';
import { type Edit, editOf } from './fix.ts';
import { paragraphRemoval } from './layout.ts';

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
      const text = textWithoutTags(this.file, comment, removed, keepDescriptions);
      if (text === undefined) return this.removeDocblock(comment);
      return { ...editOf(this.file, comment, text), dropsComments: true };
    });
  }

  /** With its lines, or with the blanks beside it. */
  removeDocblock(comment: Comment): Edit {
    return { ...paragraphRemoval(this.file, comment), dropsComments: true };
  }

  /** No edit if the declaration has none. */
  removeDocblockOf({ doc }: { doc: Comment | null }): Edit[] {
    return doc ? [this.removeDocblock(doc)] : [];
  }

  /** A whole type or any part of one. Name classes with `className`. */
  replaceType(type: DocType, ...pieces: Piece[]): Edit {
    return editOf(this.file, type, ...pieces);
  }

  /** The new name has no `$`. */
  renameVariable(variable: DocVariable, name: string): Edit {
    return editOf(this.file, variable, `$${name}`);
  }
}

function isInside(outer: Range): (inner: Range) => boolean {
  return ({ start, end }) => outer.start <= start && end <= outer.end;
}
