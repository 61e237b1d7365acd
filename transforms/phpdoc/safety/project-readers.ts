/** The project's own files that take types from docblocks while the program runs. */
import { ownFilesMatching, type Sources, Unreadable } from '#project';
import { callSearchPattern } from '#syntax';

const GETS_DOCBLOCK = callSearchPattern(/\bgetDocComment/);
/** As in `'@var'` or `'/@(param|return)/'`. */
const TYPE_TAG = /@\W{0,3}(?:var|param|return)\b/;
/** Where it is surely part of a regular expression. */
const TYPE_TAG_PATTERN =
  /@(?:(?:var|param|return)\\+s|\((?:\?:)?(?:\w+\|)*(?:var|param|return)[|)])/;
const TYPE_TAG_NAME = /^@?(?:var|param|return)$/;
/** The parser of PHPStan. */
const ASKS_FOR_TYPES = callSearchPattern(/\bget(?:Var|Param|Return)TagValues/);
/** The parsers of phpDocumentor, Laminas and Nette. They can take a reflector, and get its docblock. */
const ASKS_BY_NAME = callSearchPattern(
  /\b(?:getTags(?:WithType)?ByName|getDocBlock|getAnnotation)/,
);

export function ownReaders(sources: Sources): string[] {
  const spelling = (tag: RegExp) => (path: string) => {
    const file = sources.open(path);
    if (file instanceof Unreadable) return false;
    return file.nodesOf('string').some(({ value }) => tag.test(value));
  };
  const getters = ownFilesMatching(sources, GETS_DOCBLOCK);
  // One class can get the docblock, and another take it apart.
  const parsers = getters.length > 0 ? ownFilesMatching(sources, TYPE_TAG_PATTERN) : [];
  return [
    ...getters.filter(spelling(TYPE_TAG)),
    ...parsers.filter(spelling(TYPE_TAG_PATTERN)),
    ...ownFilesMatching(sources, ASKS_BY_NAME).filter(spelling(TYPE_TAG_NAME)),
    ...ownFilesMatching(sources, ASKS_FOR_TYPES).filter(
      (path) => !(sources.open(path) instanceof Unreadable),
    ),
  ];
}
