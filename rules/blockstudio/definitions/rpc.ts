/** The functions of an `rpc.php`, written as arrays or as methods with `#[Rpc]`. */

import { type Expression, keywordValue, type PhpFile } from '#syntax';
import { argumentFor } from '#types';
import { attributedMethods, entriesOf, returnedBy } from './returned.ts';

interface RpcFunction {
  name: string;
  methods: Expression[];
  access: Expression | undefined;
  /** The two forms have different words for the access. */
  accessKey: string;
}

export function rpcFunctionsIn(file: PhpFile): RpcFunction[] {
  const inArray = (entriesOf(returnedBy(file))?.all ?? []).map(({ name, value }) => ({
    name,
    methods: listed(entriesOf(value)?.get('methods')),
    access: entriesOf(value)?.get('public'),
    accessKey: 'public',
  }));
  const attributed = attributedMethods(file, 'Attributes\\Rpc').map(({ name, attribute }) => ({
    name,
    methods: listed(argumentFor(attribute, 1, 'methods')?.value),
    access: argumentFor(attribute, 2, 'access')?.value,
    accessKey: 'access',
  }));
  return [...inArray, ...attributed];
}

function listed(value: Expression | undefined): Expression[] {
  if (value?.kind !== 'array') return value && keywordValue(value) !== null ? [value] : [];
  return value.items.flatMap((item) => (item && !item.isSpread ? item.value : []));
}
