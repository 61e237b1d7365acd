/** Finds the project's own files that read types from docblocks while the program runs. */
import { ownFilesMatching, type Sources, Unreadable } from '#project';
import { callSearchPattern } from '#syntax';

const GETS_DOCBLOCK = callSearchPattern(/\bgetDocComment/);
/** A tag's name in a PHP string, as in `'@var'` or `'/@(param|return)/'`. */
const TYPE_TAG = /@\W{0,3}(?:var|param|return)\b/;
/** A tag's name that is surely part of a regular expression, as in `'/@var\s+(\S+)/'`. */
const TYPE_TAG_PATTERN =
  /@(?:(?:var|param|return)\\+s|\((?:\?:)?(?:\w+\|)*(?:var|param|return)[|)])/;
const TYPE_TAG_NAME = /^@?(?:var|param|return)$/;
/** The methods of phpstan/phpdoc-parser, such as `getVarTagValues()`. */
const ASKS_FOR_TYPES = callSearchPattern(/\bget(?:Var|Param|Return)TagValues/);
/**
 * The methods of phpDocumentor, Laminas and Nette, such as `getTagsByName('var')`. These libraries
 * fetch the docblock themselves, so the project need not call `getDocComment()`.
 */
const ASKS_BY_NAME = callSearchPattern(
  /\b(?:getTags(?:WithType)?ByName|getDocBlock|getAnnotation)/,
);

export function projectFilesReadingDocblocks(sources: Sources): string[] {
  const hasStringMatching = (tag: RegExp) => (path: string) => {
    const file = sources.open(path);
    if (file instanceof Unreadable) return false;
    return file.nodesOf('string').some(({ value }) => tag.test(value));
  };
  const callersOfGetDocComment = ownFilesMatching(sources, GETS_DOCBLOCK);
  // One class may call `getDocComment()`, and leave the parsing to another.
  const parsers =
    callersOfGetDocComment.length > 0 ? ownFilesMatching(sources, TYPE_TAG_PATTERN) : [];
  return [
    ...callersOfGetDocComment.filter(hasStringMatching(TYPE_TAG)),
    ...parsers.filter(hasStringMatching(TYPE_TAG_PATTERN)),
    ...ownFilesMatching(sources, ASKS_BY_NAME).filter(hasStringMatching(TYPE_TAG_NAME)),
    ...ownFilesMatching(sources, ASKS_FOR_TYPES).filter(
      (path) => !(sources.open(path) instanceof Unreadable),
    ),
  ];
}
