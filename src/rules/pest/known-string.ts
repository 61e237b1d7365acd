import type { Expression } from '../../syntax/nodes.ts';
import type { FileTypes } from '../../types/file-types.ts';
import { stringValueOf } from '../../types/model/type.ts';

/** The string that an expression certainly is. Most are literals, which need no walk of the file. */
export function knownString(types: FileTypes, value: Expression | undefined): string | undefined {
  if (value?.kind === 'string') return value.value;
  return value && stringValueOf(types.guaranteed.of(value));
}
