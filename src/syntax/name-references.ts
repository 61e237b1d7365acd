/**
 * Finds each name that may depend on a `use` statement, in code and in comments. It tells which
 * imports a file still needs.
 */
import { importKeyOfName } from './names.ts';
import type { Comment, Range } from './nodes.ts';
import type { PhpFile } from './php-file.ts';
import type { Tag } from './phpdoc/docblock.ts';
import { typesOfTag } from './phpdoc/tag-values.ts';
import { docNamesIn } from './phpdoc/type-nodes.ts';

export interface NameReference extends Range {
  /** The `importKey` of the import that it would use. */
  key: string;
}

const WORD = /(?<![\w\\$>:\x80-\xff-])[a-zA-Z_\x80-\xff][\w\\\x80-\xff]*/g;
const INLINE_TAG = /\{@[^}]*\}/g;
/**
 * Tags whose first word names a symbol even in lower case, as in `@see format()`. The list does not
 * depend on the packs that are on, since an import that such a tag uses must never be removed.
 */
const TAGS_THAT_NAME_A_SYMBOL =
  /^(?:see|link|uses|used-by|covers|coversDefaultClass|expectedException)$/;

export function nameReferencesIn(file: PhpFile): NameReference[] {
  const inCode = file.nodesOf('name').flatMap(({ text, role, start, end }) => {
    const key = role === 'namespace' ? undefined : importKeyOfName(text, role);
    return key ? { key, start, end } : [];
  });
  return [...inCode, ...file.comments.flatMap((comment) => referencesInComment(file, comment))];
}

function referencesInComment(file: PhpFile, comment: Comment): NameReference[] {
  const text = file.textOf(comment);
  if (!text.includes('@')) return [];
  const inline = [...text.matchAll(INLINE_TAG)].flatMap((match) =>
    wordsIn(match[0], comment.start + match.index),
  );
  const words = [...inline, ...file.docblock(comment).tags.flatMap((tag) => wordsOfTag(file, tag))];
  // A comment does not say whether a word is a class, a function or a constant.
  return words.flatMap(({ text: word, start, end }) =>
    (['class', 'function', 'const'] as const).flatMap((kind) => {
      const key = importKeyOfName(word, kind);
      return key ? { key, start, end } : [];
    }),
  );
}

/**
 * The words of a tag that may be names. In a tag with no known grammar, such as the annotation
 * `@ORM\Column`, that is every word which is capitalised or has a `\`.
 */
function wordsOfTag(file: PhpFile, tag: Tag): (Range & { text: string })[] {
  if (tag.value) return typesOfTag(tag.value).flatMap(docNamesIn);
  const words = wordsIn(file.textOf(tag), tag.start);
  const target = TAGS_THAT_NAME_A_SYMBOL.test(tag.name) || tag.problem ? words[1] : undefined;
  return words.filter((word) => word === target || /^[^a-z]|\\/.test(word.text));
}

function wordsIn(text: string, base: number): (Range & { text: string })[] {
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    text: word,
    start: base + index,
    end: base + index + word.length,
  }));
}
