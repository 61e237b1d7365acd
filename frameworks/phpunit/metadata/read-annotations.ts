/**
 * Reads a docblock as PHPUnit 10 and 11 do, which is not as PHPDoc does: a tag may stand anywhere in
 * a line, its name is case-sensitive, and its value is the rest of that line.
 */
import { type Annotation, annotationAt, invalid } from './annotation.ts';
import { readRequirements } from './requirements.ts';
import { type Level, TAG_READERS } from './tags.ts';
import { readTestWith } from './test-with.ts';

/** Any tag takes the rest of its line, so that `@see Cart @test` holds no `@test`. */
const TAG = /@([A-Za-z_-]+)(?:([ \t]+)([^\n]*))?(?=\r?\n|$)/g;
const KNOWN_TAG = new RegExp(
  `@(?:${[...TAG_READERS.keys(), 'requires', 'testWith'].join('|')})(?![\\w-])`,
);
/** PHPUnit finds these two even in the value of another tag. */
const INDEPENDENT_TAG = /@(?:requires|testWith)(?![\w-])/;

/** A quick test that spares most docblocks the reading. */
export function mayHaveAnnotations(doc: string | null): doc is string {
  return doc !== null && KNOWN_TAG.test(doc);
}

/** In the order of the source. `base` is the offset of the docblock in its file. */
export function readAnnotations(doc: string | null, level: Level, base = 0): Annotation[] {
  if (!mayHaveAnnotations(doc)) return [];
  const rows = level === 'method' ? readTestWith(doc) : [];
  return [...readTags(doc, level), ...readRequirements(doc), ...rows]
    .sort((first, second) => first.start - second.start)
    .map((each) => ({ ...each, start: base + each.start, end: base + each.end }));
}

function readTags(doc: string, level: Level): Annotation[] {
  return [...doc.slice(0, -'*/'.length).matchAll(TAG)].flatMap((match) => {
    const [, name = '', gap = '', rest = ''] = match;
    const reader = TAG_READERS.get(name);
    if (!reader || (reader.only ?? level) !== level) return [];
    const value = rest.replace(/(?<![ \t])[ \t]*\r?$/, '');
    const used = reader.usedPart?.(value) ?? value;
    const end = match.index + `@${name}${used && gap}${used}`.length;
    const [neighbour] = (name === 'testdox' ? INDEPENDENT_TAG : KNOWN_TAG).exec(value) ?? [];
    const meaning = neighbour
      ? invalid(`takes the rest of its line, which holds ${neighbour}; give each tag a line`)
      : reader.meaningOf(value);
    return annotationAt(doc, name, { start: match.index, end }, meaning);
  });
}
