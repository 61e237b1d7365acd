/** What PHPUnit reads of a class or a method, and which annotations it passes over. */
import type { Annotation } from '#frameworks/phpunit/metadata/annotation';
import {
  ATTRIBUTE_NAMESPACE,
  type MetadataAttribute,
  phpunitAttributesIn,
} from '#frameworks/phpunit/metadata/attributes';
import { readAnnotations } from '#frameworks/phpunit/metadata/read-annotations';
import { attributeForRow } from '#frameworks/phpunit/metadata/test-with';
import type { AttributeSummary, ClassInfo, MethodInfo, Symbols } from '#symbols';

export interface Metadata {
  /** The PHPUnit attributes that the declaration has. */
  attributes: MetadataAttribute[];
  /** The annotations of its own docblock that PHPUnit reads. */
  effective: Annotation[];
  /** Those that a class takes over from the docblocks of its traits. Their ranges mean nothing. */
  inherited: Annotation[];
  /** Those of its own docblock that PHPUnit does not read, mostly because it has an attribute. */
  ignored: Annotation[];
}

const PROVIDES_DATA = /^(?:DataProvider|TestWith)/;

/** `base` is the offset of the docblock in its file, for a caller that needs the ranges. */
export function metadataOfClass(symbols: Symbols, info: ClassInfo, base = 0): Metadata {
  const attributes = attributesThatCount(symbols, info.summary.attributes);
  const own = readAnnotations(info.summary.doc, 'class', base);
  if (attributes.length > 0) return { attributes, effective: [], inherited: [], ignored: own };
  // A tag of the class, or of a later trait, replaces all tags of that name in a trait.
  const inherited = info.traits.map((trait) => annotationsPassedOnBy(trait)).reduce(overrule, []);
  return { attributes, effective: own, inherited: without(inherited, own), ignored: [] };
}

/** A trait hands the annotations of its docblock to the classes that use it directly, but no attribute. */
export function annotationsPassedOnBy(trait: ClassInfo, base?: number): Annotation[] {
  const annotations = readAnnotations(trait.summary.doc, 'class', base);
  return annotations.filter(({ name }) => name !== 'requires');
}

export function metadataOfMethod(symbols: Symbols, method: MethodInfo, base = 0): Metadata {
  const attributes = attributesThatCount(symbols, method.summary.attributes);
  const all = readAnnotations(method.summary.doc, 'method', base);
  const isShadowed = attributes.length > 0;
  // `@testWith` is read even beside attributes, unless the data comes from elsewhere.
  const hasOtherData = isShadowed
    ? attributes.some(({ name }) => PROVIDES_DATA.test(name))
    : all.some(({ name }) => name === 'dataProvider');
  const rows = hasOtherData ? undefined : all.find(({ name }) => name === 'testWith');
  const isRead = (each: Annotation) => (each.name === 'testWith' ? each === rows : !isShadowed);
  const isTest = isTestMethod(method, { attributes, effective: all.filter(isRead) });
  // On any other method, `@uses` is phpDocumentor's tag of that name.
  const own = isTest ? all : all.filter(({ name }) => name !== 'uses');
  return {
    attributes,
    effective: own.filter(isRead),
    inherited: [],
    ignored: own.filter((each) => !isRead(each)),
  };
}

export function isTestMethod(
  method: MethodInfo,
  { attributes, effective }: Pick<Metadata, 'attributes' | 'effective'>,
): boolean {
  const isMarked =
    attributes.some(({ name }) => name === 'Test') || effective.some(({ name }) => name === 'test');
  return method.visibility === 'public' && (method.name.startsWith('test') || isMarked);
}

/** The attributes that it has, and those that its effective annotations plainly stand for. */
export function attributesInEffect({ attributes, effective }: Metadata): MetadataAttribute[] {
  const annotated = effective.flatMap(({ meaning }) =>
    meaning.kind === 'attributes' ? meaning.attributes : [],
  );
  return [...attributes, ...annotated];
}

/** Whether PHPUnit 12 would lose something. A trait's default class alone is nothing. */
export function reliesOnAnnotations({ effective, inherited }: Metadata): boolean {
  return effective.length > 0 || inherited.some(({ meaning }) => meaning.kind !== 'defaultClass');
}

/** The annotations of its own docblock that the next fix takes out: the effective ones go first. */
export function annotationsToReplace(metadata: Metadata): Annotation[] {
  if (reliesOnAnnotations(metadata)) return metadata.effective;
  return metadata.ignored.filter(({ isInSentence }) => !isInSentence);
}

/** PHPUnit passes over an attribute that it lacks, such as one of a later version. */
function attributesThatCount(
  symbols: Symbols,
  all: readonly AttributeSummary[],
): MetadataAttribute[] {
  const exists = (name: string) => symbols.isClassDeclared(`${ATTRIBUTE_NAMESPACE}\\${name}`);
  return phpunitAttributesIn(all)
    .filter(({ name }) => name !== 'CodeCoverageIgnore' && (exists(name) || !exists('Test')))
    .map(withDecodedRow);
}

/** So that `TestWithJson('[1]')` compares equal to `@testWith [1]`. */
function withDecodedRow(attribute: MetadataAttribute): MetadataAttribute {
  const [row] = attribute.values;
  const isJson = attribute.name === 'TestWithJson' && row?.kind === 'string';
  return (isJson && attributeForRow(row.value)) || attribute;
}

function overrule(earlier: Annotation[], later: Annotation[]): Annotation[] {
  return [...without(earlier, later), ...later];
}

function without(annotations: Annotation[], others: Annotation[]): Annotation[] {
  return annotations.filter(({ name }) => !others.some((other) => other.name === name));
}
