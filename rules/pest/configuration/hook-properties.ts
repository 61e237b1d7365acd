/** The properties that a `beforeEach()` closure sets, as in `$this->cart = new Cart()`. */

import {
  descendantsOf,
  type Expression,
  isThis,
  isWritten,
  keywordValue,
  mentionsOfVariable,
  valueAssignedTo,
} from '#syntax';
import {
  ANY_ARRAY,
  type AnyClosure,
  BOOL,
  FLOAT,
  INT,
  NULL,
  objectOf,
  STRING,
  type Type,
  UNKNOWN,
} from '#types';

export interface AssignedProperty {
  name: string;
  type: Type;
}

const LITERAL_TYPES = new Map([
  ['string', STRING],
  ['interpolation', STRING],
  ['int', INT],
  ['float', FLOAT],
  ['array', ANY_ARRAY],
]);

export function assignmentsIn(hook: AnyClosure): { name: string; value: Expression }[] {
  return descendantsOf(hook, ({ kind }) => kind !== 'class').flatMap((node) => {
    if (node.kind !== 'propertyFetch' || !isThis(node.object) || node.name.kind !== 'identifier')
      return [];
    const value = valueAssignedTo(node);
    return value ? { name: node.name.text, value } : [];
  });
}

/**
 * The type of a literal or a `new`. It serves where type inference has not seen the hook, because
 * that is in another file or further down.
 */
export function typeFromSyntax(value: Expression): Type {
  if (value.kind === 'new')
    return value.class.kind === 'name' ? objectOf(value.class.resolved) : UNKNOWN;
  if (value.kind === 'variable') {
    const [source, other] = mentionsOfVariable(value).filter(isWritten).map(valueAssignedTo);
    return source && !other && source.kind !== 'variable' ? typeFromSyntax(source) : UNKNOWN;
  }
  const keyword = keywordValue(value);
  if (keyword !== undefined) return keyword === null ? NULL : BOOL;
  return LITERAL_TYPES.get(value.kind) ?? UNKNOWN;
}
