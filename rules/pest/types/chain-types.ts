/**
 * The types along `expect()`, `test()` and `arch()` chains. Pest implements most links with
 * `__call()`, so its own declarations do not give them.
 */

import type { Call, ChainLink, Expression } from '#syntax';
import {
  intersect,
  MIXED,
  NULL,
  type ObjectType,
  objectOf,
  type ProviderContext,
  subtract,
  type Type,
  type TypeProvider,
  TypeSystem,
  UNKNOWN,
} from '#types';
import { pestFunctionOf, TEST_CALL, TEST_FUNCTIONS } from '../calls/pest-calls.ts';
import { EXPECTATION } from '../expectations/expectation-chain.ts';
import { isMatcher, nameOfLink, typeCheckedBy } from '../expectations/matchers.ts';
import { higherOrderReceiver } from './higher-order.ts';

const OPPOSITE = 'Pest\\Expectations\\OppositeExpectation';
const EACH = 'Pest\\Expectations\\EachExpectation';
const ELEMENT_CALLBACK = `callable(${EXPECTATION}<value-of<TValue>>, mixed): mixed`;

export const chainTypes: TypeProvider = {
  stubs: {
    [`${EXPECTATION}::each`]: [`@param (${ELEMENT_CALLBACK})|null $callback`],
  },

  returnType(call, context) {
    if (call.kind === 'methodCall') return typeOfLink(call, context);
    const name = pestFunctionOf(context.symbols, call, ['expect', ...TEST_FUNCTIONS]);
    if (name === 'expect') return objectOf(EXPECTATION, [firstArgumentOf(call as Call, context)]);
    return name ? objectOf(TEST_CALL) : undefined;
  },

  propertyType: typeOfLink,

  narrowedBy(call, context) {
    if (call.kind !== 'methodCall') return undefined;
    const receiver = context.typeOf(call.object);
    if (receiver.kind !== 'object' || ![EXPECTATION, OPPOSITE].includes(receiver.name))
      return undefined;
    const expression = typeCheckedBy(call, context.typeOf) && subjectOf(call, context);
    const next = expression && nextExpectation(receiver, call, context);
    const [type] = next?.kind === 'object' ? next.arguments : [];
    return expression && type && type.kind !== 'never' ? { expression, type } : undefined;
  },

  forwardedTo: higherOrderReceiver,
};

/**
 * The expression that a link checks: the argument of the nearest `expect()` or `and()`. Undefined
 * if anything but matchers and `not` lies between, since that may change the value.
 */
function subjectOf(link: ChainLink, context: ProviderContext): Expression | undefined {
  const { object } = link;
  if (object.kind === 'methodCall' || object.kind === 'propertyFetch') {
    const name = nameOfLink(object);
    if (name === 'not' || isMatcher(context.symbols, name)) return subjectOf(object, context);
    if (name !== 'and') return undefined;
  } else if (!pestFunctionOf(context.symbols, object, ['expect'])) return undefined;
  const [first] = 'arguments' in object ? (object.arguments?.items ?? []) : [];
  const given = first && !first.isSpread ? context.typeOf(first.value) : undefined;
  // `and()` also accepts another expectation, whose value is then the one that is checked.
  return !given || (given.kind === 'object' && given.name === EXPECTATION)
    ? undefined
    : first?.value;
}

function typeOfLink(link: ChainLink, context: ProviderContext): Type | undefined {
  const receiver = context.typeOf(link.object);
  if (receiver.kind !== 'object') return undefined;
  // `it(…)->anything()` records the call for later, and returns the same `TestCall`.
  if (receiver.name === TEST_CALL)
    return nameOfLink(link) === 'testcasemethod' ? undefined : receiver;
  const isExpectation = [EXPECTATION, OPPOSITE, EACH].includes(receiver.name);
  return isExpectation ? nextExpectation(receiver, link, context) : undefined;
}

/**
 * The type of the chain after this link. `toBeInt()` narrows an `Expectation<int|null>` to
 * `Expectation<int>`.
 */
function nextExpectation(
  receiver: ObjectType,
  link: ChainLink,
  context: ProviderContext,
): Type | undefined {
  const name = nameOfLink(link);
  const [value = UNKNOWN] = receiver.arguments;
  if (name === 'and' && link.kind === 'methodCall') {
    const next = firstArgumentOf(link, context);
    return next.kind === 'object' && next.name === EXPECTATION
      ? next
      : objectOf(EXPECTATION, [next]);
  }
  if (receiver.name === EACH) return receiver;
  if (name === 'not') return objectOf(OPPOSITE, [value]);
  if (name === 'each') return objectOf(EACH, [value]);
  if (name === 'json') return objectOf(EXPECTATION, [MIXED]);
  if (name === 'value' && link.kind === 'propertyFetch') return value;
  if (!isMatcher(context.symbols, name)) return undefined;
  const checkedType = typeCheckedBy(link, context.typeOf);
  const narrow = receiver.name === OPPOSITE ? subtract : intersect;
  const system = new TypeSystem(context.symbols, [], true);
  return objectOf(EXPECTATION, [checkedType ? narrow(system, value, checkedType) : value]);
}

function firstArgumentOf(call: Pick<Call, 'arguments'>, { typeOf }: ProviderContext): Type {
  const [first] = call.arguments.items;
  if (!first) return NULL;
  return first.isSpread ? UNKNOWN : typeOf(first.value);
}
