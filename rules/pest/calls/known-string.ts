import type { Expression } from '#syntax';
import { type FileTypes, stringValueOf } from '#types';

/** The string that an expression certainly evaluates to. A literal needs no type inference. */
export function knownString(types: FileTypes, value: Expression | undefined): string | undefined {
  if (value?.kind === 'string') return value.value;
  return value && stringValueOf(types.guaranteed.of(value));
}
