import { defineRule } from '#analysis';
import { STUB } from '#frameworks/phpunit/classes';
import { type DocType, type DocTypeOf, docTypeChildren, type PhpFile, sameName } from '#syntax';
import { classNamedBy, isMockObject, typesInDocblock } from './doubles/mock-type-names.ts';

interface MockUnion {
  union: DocTypeOf<'union' | 'intersection'>;
  /** The members of the union that name `MockObject` or `Stub`. */
  doubles: DocType[];
  /** The members that name the doubled class. */
  classes: DocType[];
}

/**
 * A class's name starts with a capital or has a namespace. A keyword such as `int` does neither.
 */
const CLASS_NAME = /^[A-Z\\]|\\/;
const CAPITALISED_KEYWORD = /^(?:null|true|false)$/i;

export const mockUnion = defineRule<MockUnion>({
  id: 'phpunit/mock-union',
  summary: 'PHPDoc says `Foo|MockObject` for a double that is both.',
  explanation: `\`Foo|MockObject\` means one or the other, so analysers and editors allow neither
    \`Foo\`'s methods nor \`expects()\`. A double is both: \`Foo&MockObject\`. The same goes for
    \`Stub\`, and for arrays of doubles.`,
  check({ file, report }) {
    const visit = (type: DocType) => {
      const found = type.kind === 'union' ? mockUnionOf(file, type) : undefined;
      if (found) {
        const names = [...found.classes, ...found.doubles].map((part) =>
          file.textOf(elementOf(part)),
        );
        report(
          type,
          `${names.join('|')} should be an intersection, since a double is both.`,
          found,
        );
      } else docTypeChildren(type).forEach(visit);
    };
    return {
      program() {
        if (!/MockObject/i.test(file.text)) return;
        const docblocks = file.comments.filter(({ style }) => style !== 'line');
        for (const comment of docblocks) typesInDocblock(file, comment).forEach(visit);
      },
    };
  },
});

/** The `Foo` of `Foo[]`, or the type itself. */
export function elementOf(type: DocType): DocType {
  return type.kind === 'arrayOf' ? type.type : type;
}

function mockUnionOf(
  file: PhpFile,
  union: DocTypeOf<'union' | 'intersection'>,
): MockUnion | undefined {
  const doubles = union.types.filter((member) => {
    const name = elementOf(member);
    const className = name.kind === 'name' ? classNamedBy(file, name) : '';
    return isMockObject(className) || sameName(className, STUB);
  });
  const isArray = doubles[0]?.kind === 'arrayOf';
  const classes = union.types.filter(
    (member) =>
      !doubles.includes(member) &&
      (member.kind === 'arrayOf') === isArray &&
      isClass(elementOf(member)),
  );
  return doubles.length > 0 && classes.length > 0 ? { union, doubles, classes } : undefined;
}

function isClass(type: DocType): boolean {
  const name = type.kind === 'generic' ? type.base : type;
  return name.kind === 'name' && CLASS_NAME.test(name.text) && !CAPITALISED_KEYWORD.test(name.text);
}
