/** Method names that are put together at run time. */

import type { Usage } from '#graph';
import { descendantsOf, type Expression, enclosingFunction } from '#syntax';
import { type FileTypes, stringValueOf } from '#types';

/** `$unknown->{"get$field"}()` reaches no more than the getters, of any class. */
export function usagesOfBuiltName(types: FileTypes, name: Expression): Usage[] {
  return valuesOf(name)
    .map((value) => globOf(types, value))
    .filter((glob) => /[^*]/.test(glob))
    .map((glob) => ({ kind: 'method', class: null, name: glob }));
}

/** For a variable, all that its function assigns to it. */
function valuesOf(expression: Expression): Expression[] {
  const scope = enclosingFunction(expression);
  if (expression.kind !== 'variable' || !scope) return [expression];
  return descendantsOf(scope).flatMap((node) =>
    node.kind === 'assignment' &&
    node.target.kind === 'variable' &&
    node.target.name === expression.name
      ? node.value
      : [],
  );
}

/** The text of a string, with a `*` for each part that is not known. */
export function globOf(types: FileTypes, expression: Expression): string {
  const join = (parts: Expression[]) => parts.map((part) => globOf(types, part)).join('');
  if (expression.kind === 'string') return expression.value;
  if (expression.kind === 'interpolation') return join(expression.parts);
  if (expression.kind === 'binary' && expression.operator === '.')
    return join([expression.left, expression.right]);
  const type = types.of(expression);
  // `static::class` stands for a class and those below it, as the class of a usage does.
  if (type.kind === 'classString' && type.object.kind === 'object') return type.object.name;
  return stringValueOf(type) ?? '*';
}
