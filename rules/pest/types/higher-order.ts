/** Higher-order expectations: `expect($user)->getName()` calls `getName()` on `$user`. */

import type { ChainLink, MethodCall } from '#syntax';
import {
  mapUnion,
  methodOn,
  type ProviderContext,
  propertyTypeOn,
  type Type,
  TypeSystem,
  UNKNOWN,
  withoutNull,
} from '#types';
import { EXPECTATION } from '../expectations/expectation-chain.ts';
import { isMatcher, nameOfLink } from '../expectations/matchers.ts';

/**
 * These are not forwarded to the value. After one of them, the chain's value is another or is
 * unknown.
 */
const EXPECTATION_METHODS = [
  'and',
  'each',
  'json',
  'sequence',
  'match',
  'when',
  'unless',
  'scoped',
  'value',
  'dd',
  'dump',
  'ray',
];
const MAX_LINKS = 50;

/** The type of the object that receives this call, if Pest forwards it. */
export function higherOrderReceiver(call: MethodCall, context: ProviderContext): Type | undefined {
  const chain = chainUpTo(call, context);
  if (!chain || !isForwarded(call, context)) return undefined;
  const system = new TypeSystem(context.symbols, [], true);
  // After a matcher, the chain returns to the original value: in
  // `expect($user)->getName()->toBe('Ann')->getAge()`, `getAge()` is called on `$user`.
  return chain.links.reduce(
    (value, link) => (isForwarded(link, context) ? typeOfMember(system, value, link) : chain.value),
    chain.value,
  );
}

/** The value of the nearest `Expectation` before the call, and the links between the two. */
function chainUpTo(
  call: MethodCall,
  { typeOf }: ProviderContext,
): { value: Type; links: ChainLink[] } | undefined {
  const links: ChainLink[] = [];
  for (let { object } = call; links.length < MAX_LINKS; object = object.object) {
    const type = typeOf(object);
    if (type.kind === 'object' && type.name === EXPECTATION)
      return { value: type.arguments[0] ?? UNKNOWN, links };
    if (object.kind !== 'methodCall' && object.kind !== 'propertyFetch') return undefined;
    if (EXPECTATION_METHODS.includes(nameOfLink(object))) return undefined;
    links.unshift(object);
  }
  return undefined;
}

function isForwarded(link: ChainLink, { symbols }: ProviderContext): boolean {
  const name = nameOfLink(link);
  return name !== 'not' && !EXPECTATION_METHODS.includes(name) && !isMatcher(symbols, name);
}

function typeOfMember(system: TypeSystem, owner: Type, link: ChainLink): Type {
  if (link.name.kind !== 'identifier') return UNKNOWN;
  const { text } = link.name;
  return mapUnion(withoutNull(owner), (member) =>
    link.kind === 'methodCall'
      ? (methodOn(system, member, text)?.signature.returnType ?? UNKNOWN)
      : propertyTypeOn(system, member, text),
  );
}
