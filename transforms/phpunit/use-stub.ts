import { changing, defineTransform, graded } from '#editing';
import { STUB } from '#frameworks/phpunit/classes';
import type { Argument } from '#syntax';
import {
  classNamesIn,
  type DocName,
  docNamesIn,
  type Name,
  type Node,
  type PhpFile,
} from '#syntax';
import { instanceTypeOf } from '#types';
import {
  classNamedBy,
  isMockObject,
  typesInDocblock,
} from '../../rules/phpunit/doubles/mock-type-names.ts';
import { mockAsStub } from '../../rules/phpunit/mock-as-stub.ts';

export const useStub = defineTransform(mockAsStub, {
  explanation: `Calls \`createStub()\`, and changes \`MockObject\` to \`Stub\` in the native type
    and the PHPDoc of each property and variable that holds the double. It is safe, unless the
    double is passed to unknown code, or is stored in a property that code outside the project
    could use.`,
  hazard: 'outside-code',
  fix({ call, declarations, caution }, { file, edit, typesOf }) {
    const names = declarations.flatMap((declaration) => mockNamesOf(file, declaration));
    const fix = graded(
      caution,
      edit.replace(call.name, 'createStub'),
      names.map((name) => edit.replaceClassName(name, STUB)),
    );
    const doubled = instanceTypeOf(typesOf(file).of((call.arguments.items[0] as Argument).value));
    return changing(fix, {
      kind: 'objectClass',
      className: doubled.kind === 'object' ? doubled.name : null,
    });
  },
});

/**
 * Each `MockObject` in a property's type and docblock, or in the `@var` comment before a statement.
 */
function mockNamesOf(file: PhpFile, declaration: Node): (Name | DocName)[] {
  const isProperty = declaration.kind === 'propertyList';
  const comments = isProperty
    ? [declaration.doc ?? []].flat()
    : file.commentsBefore(declaration).filter(({ style }) => style !== 'line');
  const documented = comments
    .flatMap((comment) => typesInDocblock(file, comment))
    .flatMap(docNamesIn);
  return [
    ...classNamesIn(isProperty ? declaration.type : null).filter(({ resolved }) =>
      isMockObject(resolved),
    ),
    ...documented.filter((name) => isMockObject(classNamedBy(file, name))),
  ];
}
