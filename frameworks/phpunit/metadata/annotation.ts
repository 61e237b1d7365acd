/** One of PHPUnit's annotations, with what it means in terms of attributes. */
import type { Range } from '#syntax';
import type { MetadataAttribute } from './attributes.ts';

/** Its range holds the tag and as much of its line as PHPUnit uses. What follows is prose. */
export interface Annotation extends Range {
  /** Without the `@`. */
  name: string;
  meaning: Meaning;
  /** PHPUnit also reads a tag that is part of a sentence: "This is a @test of the cart". */
  isInSentence: boolean;
}

export type Meaning = HasAttributes | CoverageTarget | DefaultClass | Size | Invalid;

/** The list is empty for an annotation that another one overrules. */
interface HasAttributes {
  kind: 'attributes';
  attributes: MetadataAttribute[];
  /** How the attributes behave differently, if they do. */
  caution?: string | undefined;
}

/** The first word of the attributes for `@covers` and for `@uses`. */
export type CoverageVerb = 'Covers' | 'Uses';

/** `Cart`, `Cart::add`, or `::add`, which is a function unless the test class has a default class. */
export interface CoverageTarget {
  kind: 'target';
  verb: CoverageVerb;
  className: string | undefined;
  member: string | undefined;
}

interface DefaultClass {
  kind: 'defaultClass';
  verb: CoverageVerb;
  className: string;
}

interface Size {
  kind: 'size';
  attribute: MetadataAttribute;
  caution?: string | undefined;
}

/** PHPUnit fails on it, or would make nonsense of it. */
interface Invalid {
  kind: 'invalid';
  problem: string;
}

export function asAttributes(...attributes: MetadataAttribute[]): HasAttributes {
  return { kind: 'attributes', attributes };
}

export function invalid(problem: string): Invalid {
  return { kind: 'invalid', problem };
}

/** An annotation of a docblock's text, in which the range counts from the start of the docblock. */
export function annotationAt(
  doc: string,
  name: string,
  { start, end }: Range,
  meaning: Meaning,
): Annotation {
  const before = doc.slice(doc.lastIndexOf('\n', start) + 1, start);
  const lead = before.replace(/^\/?[ \t*]*/, '');
  const followsSentence = /[.!?][ \t]+$/.test(lead) && /^[ \t*]*[\r\n/]/.test(doc.slice(end));
  // A second star in the margin, as in ` * * @test`, goes with the tag.
  const strayStars = lead === '' ? /(?<=\*[ \t]+)\*[ \t*]*$/.exec(before)?.[0] : undefined;
  return {
    name,
    start: start - (strayStars?.length ?? 0),
    end,
    meaning,
    isInSentence: lead !== '' && !followsSentence,
  };
}
