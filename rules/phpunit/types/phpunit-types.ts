/**
 * Tells type inference what PHPUnit does, whichever version is installed: `createMock(Foo::class)`
 * returns a `Foo&MockObject`, and `$x` is not null after `assertNotNull($x)`.
 */

import { ASSERT, MOCK_OBJECT, PHPUNIT_NAMESPACE, STUB } from '#frameworks/phpunit/classes';
import {
  calledName,
  enclosingClass,
  isRelativeClassName,
  type MethodCall,
  type StaticCall,
} from '#syntax';
import {
  generalize,
  instanceTypeOf,
  intersectionOf,
  KEYWORD_TYPES,
  NEVER,
  objectOf,
  type ProviderContext,
  type Stubs,
  type Type,
  type TypeProvider,
  UNKNOWN,
} from '#types';
import { inheritsFromPhpunit } from '../assertions/method-owner.ts';

const MOCK_BUILDER = `${PHPUNIT_NAMESPACE}\\MockObject\\MockBuilder`;
const STUB_BUILDER = `${PHPUNIT_NAMESPACE}\\MockObject\\TestStubBuilder`;

const intersectWith = (double: string) => (doubled: Type) =>
  intersectionOf([doubled, objectOf(double)]);
const builderOf = (name: string) => (doubled: Type) => objectOf(name, [doubled]);

/**
 * For each method, in lower case, its return type given the class that its first argument names.
 */
const RETURN_TYPES = new Map<string, (doubled: Type) => Type>([
  ['createmock', intersectWith(MOCK_OBJECT)],
  ['createconfiguredmock', intersectWith(MOCK_OBJECT)],
  ['createpartialmock', intersectWith(MOCK_OBJECT)],
  ['createtestproxy', intersectWith(MOCK_OBJECT)],
  ['createmockforintersectionofinterfaces', intersectWith(MOCK_OBJECT)],
  ['getmockforabstractclass', intersectWith(MOCK_OBJECT)],
  ['getmockfromwsdl', intersectWith(MOCK_OBJECT)],
  ['createstub', intersectWith(STUB)],
  ['createconfiguredstub', intersectWith(STUB)],
  ['createstubforintersectionofinterfaces', intersectWith(STUB)],
  ['getmockbuilder', builderOf(MOCK_BUILDER)],
  ['getstubbuilder', builderOf(STUB_BUILDER)],
  ['fail', () => NEVER],
  ['marktestskipped', () => NEVER],
  ['marktestincomplete', () => NEVER],
]);

const ASSERT_IS_SUFFIXES =
  'Array Bool Callable Float Int Iterable Numeric Object Resource Scalar String';
const INSTANCE_OF_TAGS = ['@template T of object', '@param class-string<T> $expected'];

/** The docblock tags by which each assertion narrows its argument. */
const ASSERTIONS: Record<string, string[]> = {
  assertTrue: ['@phpstan-assert true $condition'],
  assertNotTrue: ['@phpstan-assert !true $condition'],
  assertFalse: ['@phpstan-assert false $condition'],
  assertNotFalse: ['@phpstan-assert !false $condition'],
  assertNull: ['@phpstan-assert null $actual'],
  assertNotNull: ['@phpstan-assert !null $actual'],
  assertNotEmpty: ['@phpstan-assert !null $actual', '@phpstan-assert !false $actual'],
  assertInstanceOf: [...INSTANCE_OF_TAGS, '@phpstan-assert =T $actual'],
  assertNotInstanceOf: [...INSTANCE_OF_TAGS, '@phpstan-assert !T $actual'],
  assertSame: ['@template T', '@param T $expected', '@phpstan-assert =T $actual'],
  ...Object.fromEntries(
    ASSERT_IS_SUFFIXES.split(' ').flatMap((word) => [
      [`assertIs${word}`, [`@phpstan-assert ${word.toLowerCase()} $actual`]],
      [`assertIsNot${word}`, [`@phpstan-assert !${word.toLowerCase()} $actual`]],
    ]),
  ),
};

const stubs: Stubs = Object.fromEntries(
  Object.entries(ASSERTIONS).flatMap(([name, tags]) => [
    [`${ASSERT}::${name}`, tags],
    [`${PHPUNIT_NAMESPACE}\\${name}`, tags],
  ]),
);

export const phpunitTypes: TypeProvider = {
  stubs,
  // `assertInternalType('string', $value)` of PHPUnit 8 and older names the type in a string.
  narrowedBy(call, context) {
    if (call.kind === 'call' || calledName(call) !== 'assertinternaltype') return undefined;
    const [name, expression] = call.arguments.items.map(({ value }) => value);
    const type =
      name?.kind === 'string'
        ? KEYWORD_TYPES.get(name.value === 'real' ? 'float' : name.value)
        : undefined;
    return type && expression && isOnTestCase(call, 'assertinternaltype', context)
      ? { expression, type }
      : undefined;
  },
  returnType(call, context) {
    if (call.kind === 'call') return undefined;
    const name = calledName(call) ?? '';
    const built = call.kind === 'methodCall' && builderCallType(context.typeOf(call.object), name);
    if (built) return built;
    const result = RETURN_TYPES.get(name);
    if (!result || !isOnTestCase(call, name, context)) return undefined;
    const argument = call.arguments.items[name === 'getmockfromwsdl' ? 1 : 0];
    return result(argument ? doubledTypeOf(context.typeOf(argument.value)) : UNKNOWN);
  },
};

/** `getMock()` on a builder returns the double. Every other method returns the builder. */
function builderCallType(receiver: Type, method: string): Type | undefined {
  if (receiver.kind !== 'object') return undefined;
  if (receiver.name !== MOCK_BUILDER && receiver.name !== STUB_BUILDER) return undefined;
  const double = receiver.name === MOCK_BUILDER ? MOCK_OBJECT : STUB;
  return /^get(?:mock|stub)/.test(method)
    ? intersectWith(double)(receiver.arguments[0] ?? UNKNOWN)
    : receiver;
}

/**
 * The type that `Foo::class`, or a list of interfaces, names. A double is an instance of a
 * generated subclass, so the type is never exactly `Foo`.
 */
function doubledTypeOf(names: Type): Type {
  if (names.kind === 'array' && names.shape?.size)
    return intersectionOf([...names.shape.values()].map(({ type }) => doubledTypeOf(type)));
  const doubled = generalize(instanceTypeOf(names));
  return doubled.kind === 'array' || doubled.kind === 'never' ? UNKNOWN : doubled;
}

function isOnTestCase(
  call: MethodCall | StaticCall,
  method: string,
  context: ProviderContext,
): boolean {
  return receiverNamesOf(call, context).some((name) =>
    inheritsFromPhpunit(context.symbols.findClass(name) ?? name, method),
  );
}

function receiverNamesOf(call: MethodCall | StaticCall, { typeOf }: ProviderContext): string[] {
  const receiver = call.kind === 'methodCall' ? call.object : call.class;
  if (receiver.kind === 'name') {
    const { resolved } = receiver;
    return [isRelativeClassName(resolved) ? (enclosingClass(call)?.fullName ?? '') : resolved];
  }
  const type = typeOf(receiver);
  const parts = type.kind === 'intersection' ? type.types : [type];
  return parts.flatMap((part) => (part.kind === 'object' ? part.name : []));
}
