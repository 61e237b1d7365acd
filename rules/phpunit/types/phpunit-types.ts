/** The types of PHPUnit's doubles, and what its assertions say, in every version alike. */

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

const both = (double: string) => (doubled: Type) => intersectionOf([doubled, objectOf(double)]);
const builder = (name: string) => (doubled: Type) => objectOf(name, [doubled]);

/** From what the first argument names to what the method gives. */
const RESULTS = new Map<string, (doubled: Type) => Type>([
  ['createmock', both(MOCK_OBJECT)],
  ['createconfiguredmock', both(MOCK_OBJECT)],
  ['createpartialmock', both(MOCK_OBJECT)],
  ['createtestproxy', both(MOCK_OBJECT)],
  ['createmockforintersectionofinterfaces', both(MOCK_OBJECT)],
  ['getmockforabstractclass', both(MOCK_OBJECT)],
  ['getmockfromwsdl', both(MOCK_OBJECT)],
  ['createstub', both(STUB)],
  ['createconfiguredstub', both(STUB)],
  ['createstubforintersectionofinterfaces', both(STUB)],
  ['getmockbuilder', builder(MOCK_BUILDER)],
  ['getstubbuilder', builder(STUB_BUILDER)],
  ['fail', () => NEVER],
  ['marktestskipped', () => NEVER],
  ['marktestincomplete', () => NEVER],
]);

const IS_WORDS = 'Array Bool Callable Float Int Iterable Numeric Object Resource Scalar String';
const INSTANCE = ['@template T of object', '@param class-string<T> $expected'];

const ASSERTIONS: Record<string, string[]> = {
  assertTrue: ['@phpstan-assert true $condition'],
  assertNotTrue: ['@phpstan-assert !true $condition'],
  assertFalse: ['@phpstan-assert false $condition'],
  assertNotFalse: ['@phpstan-assert !false $condition'],
  assertNull: ['@phpstan-assert null $actual'],
  assertNotNull: ['@phpstan-assert !null $actual'],
  assertNotEmpty: ['@phpstan-assert !null $actual', '@phpstan-assert !false $actual'],
  assertInstanceOf: [...INSTANCE, '@phpstan-assert =T $actual'],
  assertNotInstanceOf: [...INSTANCE, '@phpstan-assert !T $actual'],
  assertSame: ['@template T', '@param T $expected', '@phpstan-assert =T $actual'],
  ...Object.fromEntries(
    IS_WORDS.split(' ').flatMap((word) => [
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
  returnType(call, context) {
    if (call.kind === 'call') return undefined;
    const name = calledName(call) ?? '';
    const built = call.kind === 'methodCall' && builtBy(context.typeOf(call.object), name);
    if (built) return built;
    const result = RESULTS.get(name);
    if (!result || !isOnTestCase(call, name, context)) return undefined;
    const argument = call.arguments.items[name === 'getmockfromwsdl' ? 1 : 0];
    return result(argument ? doubledBy(context.typeOf(argument.value)) : UNKNOWN);
  },
};

/** A builder's other methods all give the builder back. */
function builtBy(receiver: Type, method: string): Type | undefined {
  if (receiver.kind !== 'object') return undefined;
  const double = { [MOCK_BUILDER]: MOCK_OBJECT, [STUB_BUILDER]: STUB }[receiver.name];
  if (typeof double !== 'string') return undefined;
  return /^get(?:mock|stub)/.test(method)
    ? both(double)(receiver.arguments[0] ?? UNKNOWN)
    : receiver;
}

/** A double is of a subclass, so never exactly the class that is named. */
function doubledBy(names: Type): Type {
  if (names.kind === 'array' && names.shape?.size)
    return intersectionOf([...names.shape.values()].map(({ type }) => doubledBy(type)));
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
