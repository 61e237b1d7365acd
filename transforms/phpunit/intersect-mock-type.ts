import { DocblockEditor, defineTransform, refuse, safe } from '#editing';
import { elementOf, mockUnion } from '../../rules/phpunit/mock-union.ts';

/** These need their parentheses back in a union, since the range of `(A&B)` covers only `A&B`. */
const PARENTHESIZED_KINDS = ['intersection', 'conditional', 'callable', 'nullable'];

export const intersectMockType = defineTransform(mockUnion, {
  explanation: `Writes \`Foo&MockObject\`, \`(Foo&MockObject)|null\` or \`(Foo&MockObject)[]\`
    (safe). There is no fix for a union of several classes, such as \`Foo|Bar|MockObject\`, since
    the double may be one of them or all of them.`,
  fix({ union, doubles, classes }, { file }) {
    if (classes.length > 1 || doubles.length > 1)
      return refuse('it is not clear which class is doubled, and how');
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
