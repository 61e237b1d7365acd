import {
  appendToArray,
  className,
  Editor,
  type Fix,
  php,
  type Refusal,
  refuse,
  unsafe,
} from '#editing';
import type { ClassInfo, Located } from '#symbols';
import { type Declaration, findAttribute } from '#syntax';

/**
 * Adds a class to the list of a `#[Friend]` or a `#[Sealed]`: `#[Friend(A::class)]` becomes
 * `#[Friend(A::class, B::class)]`. A list that is written as an array stays one.
 */
export function extendList(
  declaration: Located<Declaration> | undefined,
  attributeName: string,
  added: ClassInfo,
  caution: string,
): Fix | Refusal {
  if (added.summary.isAnonymous) return refuse('an anonymous class has no name to list');
  const attribute = declaration && findAttribute(declaration.node, attributeName);
  if (!declaration || !attribute)
    return refuse('the attribute is on a class that is declared twice');
  const { file } = declaration;
  const edit = new Editor(file);
  const name = php.expression`${className(added.name)}::class`;
  const last = attribute.arguments?.items.at(-1);
  if (last?.value.kind === 'array') {
    return unsafe(caution, appendToArray(file, last.value, name), edit.relyOn(attribute));
  }
  if (last?.name) return refuse('the list is a named argument', { file, node: last });
  return unsafe(caution, edit.changeArguments(attribute, { add: [name] }), edit.relyOn(attribute));
}
