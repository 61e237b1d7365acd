import type { Answer } from '#symbols';
import type { Expression } from '#syntax';
import type { FileTypes } from './file-types.ts';
import { objectOf } from './model/type.ts';
import { withoutNull } from './model/union.ts';
import { isSupertypeOf } from './subtyping.ts';

/** Whether a value, unless it is `null`, is an instance of a class or interface. */
export function isOfClass(types: FileTypes, value: Expression, className: string): Answer {
  const type = withoutNull(types.of(value));
  return type.kind === 'never' ? 'no' : isSupertypeOf(types.system, objectOf(className), type);
}
