/** The annotations that PHPUnit reads as a name and a value: all but `@requires` and `@testWith`. */
import { foldCase, isRelativeClassName } from '#syntax';
import { asAttributes, type CoverageVerb, invalid, type Meaning } from './annotation.ts';
import { attribute, classValue, SIZES } from './attributes.ts';

export type Level = 'class' | 'method';

export interface TagReader {
  /** Where PHPUnit reads the tag, if not on both. */
  only?: Level | undefined;
  /** The start of the value that belongs to the annotation. By default, all of it. */
  usedPart?(value: string): string;
  meaningOf(value: string): Meaning;
}

const WORD = '[A-Za-z_\\x80-\\xff][\\w\\x80-\\xff]*';
const NAME = String.raw`\\?${WORD}(?:\\${WORD})*`;
const CLASS_NAME = new RegExp(`^${NAME}$`);
const METHOD = new RegExp(`^(?:(${NAME})::)?(${WORD})$`);
const TARGET = new RegExp(`^(?:(${NAME})(?:::(${WORD}))?|::(${NAME}))$`);
const STATIC_PROPERTY = new RegExp(`^(${NAME}) ([^ ]+)$`);
const CLONING = /^(!?)(clone|shallowClone) /;

export const TAG_READERS: ReadonlyMap<string, TagReader> = new Map(
  Object.entries({
    test: flag('Test', 'method'),
    before: flag('Before', 'method'),
    after: flag('After', 'method'),
    beforeClass: flag('BeforeClass', 'method'),
    afterClass: flag('AfterClass', 'method'),
    preCondition: flag('PreCondition', 'method'),
    postCondition: flag('PostCondition', 'method'),
    runInSeparateProcess: flag('RunInSeparateProcess', 'method'),
    runTestsInSeparateProcesses: flag('RunTestsInSeparateProcesses', 'class'),
    runClassInSeparateProcess: flag('RunClassInSeparateProcess', 'class'),
    coversNothing: flag('CoversNothing'),
    doesNotPerformAssertions: flag('DoesNotPerformAssertions'),
    backupGlobals: onOrOff('BackupGlobals'),
    backupStaticAttributes: onOrOff('BackupStaticProperties'),
    backupStaticProperties: onOrOff('BackupStaticProperties'),
    preserveGlobalState: onOrOff('PreserveGlobalState'),
    testdox: text('TestDox'),
    ticket: text('Ticket'),
    excludeGlobalVariableFromBackup: text('ExcludeGlobalVariableFromBackup', 'method'),
    excludeStaticPropertyFromBackup: { only: 'method', meaningOf: readStaticProperty },
    group: { meaningOf: readGroup },
    small: size('small'),
    medium: size('medium'),
    large: size('large'),
    dataProvider: { only: 'method', meaningOf: readDataProvider },
    depends: { only: 'method', meaningOf: readDependency },
    covers: target('Covers'),
    uses: target('Uses'),
    coversDefaultClass: defaultClass('Covers'),
    usesDefaultClass: defaultClass('Uses'),
  } satisfies Record<string, TagReader>),
);

function flag(name: string, only?: Level): TagReader {
  return { only, usedPart: () => '', meaningOf: () => asAttributes(attribute(name)) };
}

/** Anything but the exact word `enabled` turns the setting off. */
function onOrOff(name: string): TagReader {
  return {
    usedPart: (value) => value.replace(/[ \t].*/s, ''),
    meaningOf: (value) =>
      asAttributes(attribute(name, { kind: 'bool', value: value === 'enabled' })),
  };
}

function text(name: string, only?: Level): TagReader {
  return {
    only,
    meaningOf: (value) => (value ? asAttributes(attribute(name, value)) : invalid('has no value')),
  };
}

function size(name: string): TagReader {
  return { usedPart: () => '', meaningOf: () => readGroup(name) };
}

/** From PHPUnit 11, `#[Group]` refuses the name of a size in any letter case. */
function readGroup(value: string): Meaning {
  const sizeName = SIZES.get(foldCase(value));
  if (!sizeName) return text('Group').meaningOf(value);
  const caution = SIZES.has(value)
    ? undefined
    : `no attribute may name the group "${value}", so it becomes the size ${foldCase(value)}`;
  return { kind: 'size', attribute: attribute(sizeName), caution };
}

function readStaticProperty(value: string): Meaning {
  const [, className, property] = STATIC_PROPERTY.exec(value) ?? [];
  if (!className || !property) return invalid('needs a class, one space and a property');
  const meaning = asAttributes(
    attribute('ExcludeStaticPropertyFromBackup', classValue(className), property),
  );
  if (!className.startsWith('\\')) return meaning;
  const caution = `the leading backslash of ${className} kept PHPUnit from excluding the property`;
  return { ...meaning, caution };
}

function readDataProvider(value: string): Meaning {
  const [, className, method] = METHOD.exec(value.replace(/[ \t()]+$/, '')) ?? [];
  if (!method || isKeyword(className)) return notAMethod(value);
  return asAttributes(
    className
      ? attribute('DataProviderExternal', classValue(className), method)
      : attribute('DataProvider', method),
  );
}

function readDependency(value: string): Meaning {
  const [prefix = '', negation, cloning] = CLONING.exec(value) ?? [];
  const [, className, method] = METHOD.exec(value.slice(prefix.length)) ?? [];
  if (!method || isKeyword(className)) return notAMethod(value);
  const depth = cloning === 'clone' ? 'Deep' : 'Shallow';
  const suffix = cloning && !negation ? `Using${depth}Clone` : '';
  if (!className) return asAttributes(attribute(`Depends${suffix}`, method));
  const meaning = asAttributes(
    method === 'class'
      ? attribute(`DependsOnClass${suffix}`, classValue(className))
      : attribute(`DependsExternal${suffix}`, classValue(className), method),
  );
  if (!className.startsWith('\\')) return meaning;
  // PHPUnit looks the name up as it is written among the tests that have passed.
  const caution = `PHPUnit skips the test today because of the leading backslash of ${className}, and will then run it`;
  return { ...meaning, caution };
}

function notAMethod(value: string): Meaning {
  if (value === '') return invalid('has no value');
  return invalid(`takes the rest of its line for a method's name, and "${value}" is none`);
}

/** PHPUnit drops brackets at the end of the line, and then whatever follows the first space. */
function target(verb: CoverageVerb): TagReader {
  const withoutBrackets = (value: string) => value.replace(/[ \t()]+$/, '');
  return {
    usedPart: (value) => (withoutBrackets(value).includes(' ') ? firstWordOf(value) : value),
    meaningOf(value) {
      const name = firstWordOf(withoutBrackets(value));
      const [match, className, method, bareName] = TARGET.exec(name) ?? [];
      if (match && !isKeyword(className))
        return { kind: 'target', verb, className, member: method ?? bareName };
      return invalid(
        name ? `names "${name}", which is no class, method or function` : 'has no value',
      );
    },
  };
}

function defaultClass(verb: CoverageVerb): TagReader {
  return {
    only: 'class',
    meaningOf: (className) =>
      CLASS_NAME.test(className) && !isKeyword(className)
        ? { kind: 'defaultClass', verb, className }
        : invalid(`takes the rest of its line for a class's name, and "${className}" is none`),
  };
}

function firstWordOf(value: string): string {
  return value.split(' ', 1)[0] as string;
}

/** In an annotation, `self` is just the name of a class that does not exist. */
function isKeyword(className: string | undefined): boolean {
  return className !== undefined && isRelativeClassName(foldCase(className));
}
