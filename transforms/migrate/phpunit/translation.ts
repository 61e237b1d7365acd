/** From an annotation to its attributes, where that depends on what the project declares. */

import type { Analysis } from '#analysis';
import type {
  Annotation,
  CoverageTarget,
  CoverageVerb,
} from '#frameworks/phpunit/metadata/annotation';
import {
  attribute,
  classValue,
  type MetadataAttribute,
} from '#frameworks/phpunit/metadata/attributes';
import { isOnPhpunit } from '#frameworks/phpunit/version';
import type { ClassInfo } from '#symbols';
import { resolveName, shortName, withoutLeadingSeparator } from '#syntax';
import { metadataOfClass } from '../../../rules/migrate/phpunit/metadata.ts';

export interface Translation {
  attributes: MetadataAttribute[];
  /** How they behave differently from the annotation. */
  caution?: string | undefined;
  /** Why the annotation cannot be converted. It continues a sentence that starts with the tag. */
  problem?: string;
  /** The annotation is `::method`, and means something else once the default class is gone. */
  needsDefaultClass?: boolean;
}

/** Where an annotation is read. */
export interface Site {
  analysis: Analysis;
  /** The file that gets the attributes. */
  path: string;
  /** The test class, whose default class completes a target such as `::add`. */
  testCase: ClassInfo;
  /** The class or trait in which the annotation is written. */
  writtenIn: ClassInfo;
}

interface NamedClass {
  name: string;
  caution?: string | undefined;
}

/** For a size or a coverage target on a method, these are the attributes that its class would need. */
export function translate({ meaning }: Annotation, site: Site): Translation {
  switch (meaning.kind) {
    case 'invalid':
      return { attributes: [], problem: meaning.problem };
    case 'defaultClass':
      return { attributes: [] };
    case 'size':
      return { attributes: [meaning.attribute], caution: meaning.caution };
    case 'target':
      return translateTarget(meaning, site);
    case 'attributes': {
      const [first] = meaning.attributes;
      const [value, ...others] = first?.values ?? [];
      // A required class may well be absent, so there is no telling what else its author meant.
      if (!first || value?.kind !== 'className' || first.name === 'RequiresMethod') return meaning;
      const { name, caution = meaning.caution } = classNamed(value.name, site);
      return { attributes: [attribute(first.name, classValue(name), ...others)], caution };
    }
  }
}

/** PHPUnit takes every name as a full one. Where that finds no class, the author relied on an import. */
function classNamed(written: string, { analysis: { symbols }, writtenIn }: Site): NamedClass {
  const name = withoutLeadingSeparator(written);
  if (symbols.isClassDeclared(name)) return { name };
  const imported = resolveName(written, 'class', writtenIn.summary.scope);
  if (!symbols.isClassDeclared(imported)) return { name };
  const caution = `PHPUnit reads ${written} as a full name and finds no such class, while the attribute names ${imported}`;
  return { name: imported, caution };
}

function translateTarget({ verb, className, member }: CoverageTarget, site: Site): Translation {
  if (member === undefined) return wholeTarget(verb, classNamed(className as string, site), site);
  if (className !== undefined) return methodTarget(verb, classNamed(className, site), member, site);
  const { effective, inherited, ignored } = metadataOfClass(site.analysis.symbols, site.testCase);
  const defaults = [...effective, ...inherited, ...ignored].flatMap(({ meaning }) =>
    meaning.kind === 'defaultClass' && meaning.verb === verb ? meaning.className : [],
  );
  const [written, second] = defaults;
  if (!written || member.includes('\\')) return functionTarget(verb, member);
  if (second) return { attributes: [], problem: `names ::${member}, and has two default classes` };
  const owner = classNamed(written, { ...site, writtenIn: site.testCase });
  if (ignored.length > 0)
    owner.caution ??= `PHPUnit ignores the default class of ${site.testCase} beside its attributes, while the attribute names ${owner.name}`;
  return { ...methodTarget(verb, owner, member, site), needsDefaultClass: true };
}

function wholeTarget(verb: CoverageVerb, { name, caution }: NamedClass, site: Site): Translation {
  const { analysis, path } = site;
  const target = analysis.symbols.findClass(name);
  if (!target && analysis.symbols.findFunction(name)) return functionTarget(verb, name);
  if (target?.isInterface) {
    const dropped = `${name} is an interface, which no attribute may name as a target, so that tag is removed`;
    return { attributes: [], caution: dropped };
  }
  const isTrait = target?.kind === 'trait' && isOnPhpunit(analysis, path, [11, 2, 0]);
  const mayBeFunction = !target && /^[a-z_]/.test(shortName(name));
  return {
    attributes: [attribute(`${verb}${isTrait ? 'Trait' : 'Class'}`, classValue(name))],
    caution: mayBeFunction ? `${name} cannot be found, and is taken for a class` : caution,
  };
}

/** Where the class has no such method, PHPUnit falls back on a function of that name. */
function methodTarget(
  verb: CoverageVerb,
  { name, caution }: NamedClass,
  member: string,
  { analysis: { symbols } }: Site,
): Translation {
  const lacksMethod = symbols.findClass(name)?.methods.has(member) === 'no';
  const fallback = lacksMethod ? symbols.findFunction(member) : undefined;
  if (fallback && fallback.place.origin !== 'builtin') return functionTarget(verb, member);
  return { attributes: [attribute(`${verb}Method`, classValue(name), member)], caution };
}

function functionTarget(verb: CoverageVerb, name: string): Translation {
  return { attributes: [attribute(`${verb}Function`, withoutLeadingSeparator(name))] };
}
