/** Which classes and traits are PHPUnit's to read. Other tools have tags of the same names. */
import { TEST_CASE } from '#frameworks/phpunit/classes';
import { type Answer, anyOf, type ClassInfo, type Symbols } from '#symbols';

const NAME_OF_A_TEST = /Test(?:Case|Base)?$/;
const TYPICAL_TAG = /@(?:test|dataProvider|depends|(?:before|after)(?:Class)?)(?![\w-])/;

/**
 * A trait counts through the classes that use it. The answer is `unknown` only for what looks like
 * test code: a class whose parent is not installed, or a trait that no class of the project uses.
 */
export function isReadByPhpunit(symbols: Symbols, info: ClassInfo): Answer {
  if (info.kind === 'class') return isTestCase(info);
  if (info.kind !== 'trait') return 'no';
  const users = symbols.descendantsOf(info).filter(({ kind }) => kind !== 'trait');
  if (users.length > 0) return anyOf(users.map(isTestCase));
  return info.summary.methods.some(({ doc }) => TYPICAL_TAG.test(doc ?? '')) ? 'unknown' : 'no';
}

/** The classes that PHPUnit makes of this one: itself and those below it, unless they are abstract. */
export function concreteTestCasesOf(symbols: Symbols, info: ClassInfo): ClassInfo[] {
  return [info, ...symbols.descendantsOf(info)].filter(isConcreteTestCase);
}

export function isConcreteTestCase(info: ClassInfo): boolean {
  const { kind, isAbstract, isAnonymous } = info.summary;
  return kind === 'class' && !isAbstract && !isAnonymous && isTestCase(info) !== 'no';
}

/** The name of the nearest class above this one that cannot be found. */
export function missingParentOf(info: ClassInfo): string | undefined {
  return info.parent ? missingParentOf(info.parent) : (info.summary.parent ?? undefined);
}

function isTestCase(info: ClassInfo): Answer {
  if (info.isSubtypeOf(TEST_CASE) === 'yes') return 'yes';
  const missing = missingParentOf(info);
  if (!missing) return 'no';
  return NAME_OF_A_TEST.test(info.name) || NAME_OF_A_TEST.test(missing) ? 'unknown' : 'no';
}
