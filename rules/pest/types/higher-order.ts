/** `expect($user)->getName()` calls a method of the value. */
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

/** The links that an expectation takes itself, and after which its value is another or unknown. */
const OWN_LINKS = [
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

export function higherOrderReceiver(call: MethodCall, context: ProviderContext): Type | undefined {
  const chain = chainUpTo(call, context);
  if (!chain || !isForwarded(call, context)) return undefined;
  const system = new TypeSystem(context.symbols, [], true);
  // After a matcher the chain starts again from the first value.
  return chain.links.reduce(
    (value, link) => (isForwarded(link, context) ? memberOf(system, value, link) : chain.value),
    chain.value,
  );
}

/** The nearest plain expectation's value, and the links between that and the call. */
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
    if (OWN_LINKS.includes(nameOfLink(object))) return undefined;
    links.unshift(object);
  }
  return undefined;
}

function isForwarded(link: ChainLink, { symbols }: ProviderContext): boolean {
  const name = nameOfLink(link);
  return name !== 'not' && !OWN_LINKS.includes(name) && !isMatcher(symbols, name);
}

function memberOf(system: TypeSystem, owner: Type, link: ChainLink): Type {
  if (link.name.kind !== 'identifier') return UNKNOWN;
  const { text } = link.name;
  return mapUnion(withoutNull(owner), (member) =>
    link.kind === 'methodCall'
      ? (methodOn(system, member, text)?.signature.returnType ?? UNKNOWN)
      : propertyTypeOn(system, member, text),
  );
}
