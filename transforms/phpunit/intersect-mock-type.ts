import type { TransformContext } from '#editing';
import { DocblockEditor, defineTransform, refuse, safe } from '#editing';
import type { Node, Range } from '#syntax';
import { containsRange, descendantsOf, propertyNameOf } from '#syntax';
import { elementOf, mockUnion } from '../../rules/phpunit/mock-union.ts';

/** These need their parentheses back in a union, since the range of `(A&B)` covers only `A&B`. */
const PARENTHESIZED_KINDS = ['intersection', 'conditional', 'callable', 'nullable'];

export const intersectMockType = defineTransform(mockUnion, {
  explanation: `Writes \`Foo&MockObject\`, \`(Foo&MockObject)|null\` or \`(Foo&MockObject)[]\`
    (safe). There is no fix for a union of several classes, such as \`Foo|Bar|MockObject\`, since
    the double may be one of them or all of them.`,
  fix({ union, doubles, classes }, context) {
    const { file } = context;
    if (classes.length > 1 || doubles.length > 1)
      return refuse('it is not clear which class is doubled, and how');
    const real = findRealObject(context, union);
    if (real)
      return refuse('an object that is no double is stored there too', { file, node: real });
    const joined = union.types.filter(
      (member) => doubles.includes(member) || classes.includes(member),
    );
    const others = union.types.filter((member) => !joined.includes(member));
    const intersected = joined.map((member) => file.textOf(elementOf(member))).join('&');
    const suffix = joined[0]?.kind === 'arrayOf' ? '[]' : '';
    const intersection = suffix || others.length > 0 ? `(${intersected})${suffix}` : intersected;
    const members = union.types.flatMap((member) => {
      if (member === joined[0]) return intersection;
      if (!others.includes(member)) return [];
      const text = file.textOf(member);
      return PARENTHESIZED_KINDS.includes(member.kind) ? `(${text})` : text;
    });
    return safe(new DocblockEditor(file).replaceType(union, members.join('|')));
  },
});

/** A value that is assigned to the documented property, or returned from the method, and is made with `new`. */
function findRealObject({ file }: TransformContext<unknown>, union: Range): Node | undefined {
  const owner = file.nodes.find(
    (node) => 'doc' in node && node.doc && containsRange(node.doc, union),
  );
  const names = owner?.kind === 'propertyList' ? owner.properties.map(({ name }) => name.text) : [];
  const values = descendantsOf(
    owner?.kind === 'propertyList' ? (owner.parent as Node) : (owner ?? file.root),
  ).flatMap((node) => {
    if (node.kind === 'assignment')
      return names.includes(propertyNameOf(node.target) ?? '') ? node.value : [];
    return node.kind === 'return' && owner?.kind === 'method' ? (node.value ?? []) : [];
  });
  return values.find((value) => value.kind === 'new');
}
