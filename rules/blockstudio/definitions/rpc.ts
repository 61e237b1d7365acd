/** Reads the functions of a block's `rpc.php`, written as arrays or as methods with `#[Rpc]`. */

import { type Expression, keywordValue, type PhpFile } from '#syntax';
import { argumentFor } from '#types';
import { attributedMethods, entriesOf, returnedValueOf } from './php-files.ts';

interface RpcFunction {
  name: string;
  /** The HTTP methods that it answers. */
  methods: Expression[];
  access: Expression | undefined;
  /** The option's name, for messages: `public` in an array, and `access` in the attribute. */
  accessKey: string;
}

export function rpcFunctionsIn(file: PhpFile): RpcFunction[] {
  const inArray = (entriesOf(returnedValueOf(file))?.all ?? []).map(({ name, value }) => ({
    name,
    methods: asList(entriesOf(value)?.get('methods')),
    access: entriesOf(value)?.get('public'),
    accessKey: 'public',
  }));
  const attributed = attributedMethods(file, 'Attributes\\Rpc').map(({ name, attribute }) => ({
    name,
    methods: asList(argumentFor(attribute, 1, 'methods')?.value),
    access: argumentFor(attribute, 2, 'access')?.value,
    accessKey: 'access',
  }));
  return [...inArray, ...attributed];
}

/** `methods` takes one method, or an array of them. */
function asList(value: Expression | undefined): Expression[] {
  if (value?.kind !== 'array') return value && keywordValue(value) !== null ? [value] : [];
  return value.items.flatMap((item) => (item && !item.isSpread ? item.value : []));
}
