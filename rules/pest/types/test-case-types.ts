/**
 * The type of `$this` in Pest's closures, and the types of the properties that `beforeEach()` sets.
 */

import { TEST_CASE } from '#frameworks/phpunit/classes';
import { pathMatcher } from '#project';
import {
  type Call,
  calledName,
  callTakingArgument,
  enclosingClass,
  enclosingFunction,
  isThis,
  type Node,
  toBytes,
  withoutLeadingSeparator,
} from '#syntax';
import {
  ANY_ARRAY,
  intersectionOf,
  isMixedOrUnknown,
  objectOf,
  type ProviderContext,
  type Type,
  type TypeProvider,
  union,
} from '#types';
import {
  CONFIGURATION_FUNCTIONS,
  closureOf,
  describesAround,
  EACH_HOOKS,
  isCurrentTestAccessor,
  pestFunctionOf,
  startOfChain,
  TEST_FUNCTIONS,
  TESTS_AND_GROUPS,
} from '../calls/pest-calls.ts';
import { assignmentsIn, typeFromSyntax } from '../configuration/hook-properties.ts';
import {
  pestConfigurationOf,
  type UsesDeclaration,
  usesDeclarationsIn,
} from '../configuration/pest-configuration.ts';
import { phpStanTestCase } from '../configuration/phpstan-settings.ts';

/**
 * Pest binds `$this` in a closure that is passed to one of these, as in `it(…)->skip(fn () => …)`.
 */
const METHODS_THAT_BIND_THIS = ['with', 'skip', 'after', 'defer', 'tap', 'expect', 'and'];

const TEST_CALL_PROXY = 'Pest\\Support\\HigherOrderTapProxy';

interface FileConfiguration {
  usesDeclarations: UsesDeclaration[];
  hooks: Call[];
}

/** A context lasts for one cached result only, so an entry here cannot go stale between results. */
const configurations = new WeakMap<ProviderContext, FileConfiguration>();

export const testCaseTypes: TypeProvider = {
  closureThis: (closure, context) =>
    isBoundToTestCase(closure, context) ? testCaseOf(context) : undefined,

  returnType(call, context) {
    if (call.kind !== 'call' || !isCurrentTestAccessor(call, calledName(call))) return undefined;
    return context.symbols.findClass(TEST_CALL_PROXY) ? testCaseOf(context) : undefined;
  },

  propertyType(fetch, context) {
    if (!isThis(fetch.object) || fetch.name.kind !== 'identifier' || enclosingClass(fetch))
      return undefined;
    const { text: name } = fetch.name;
    let closure = enclosingFunction(fetch);
    while (closure && !isBoundToTestCase(closure, context)) closure = enclosingFunction(closure);
    if (!closure) return undefined;
    const declared = classNamesOf(context).map((each) =>
      context.symbols.findClass(each)?.properties.find(name),
    );
    if (declared.some((property) => property?.summary.type || property?.summary.doc))
      return undefined;
    const types = assignedTypes(context, callTakingArgument(closure) as Node, name);
    return types.length > 0 ? union(...types) : undefined;
  },
};

function isBoundToTestCase(closure: Node, { symbols }: ProviderContext): boolean {
  const call = callTakingArgument(closure);
  if (call?.kind !== 'methodCall')
    return pestFunctionOf(symbols, call, [...TEST_FUNCTIONS, ...EACH_HOOKS]) !== undefined;
  const name = calledName(call) ?? '';
  const isChainedOn = (functions: string[]) =>
    pestFunctionOf(symbols, startOfChain(call), functions) !== undefined;
  if (EACH_HOOKS.includes(name)) return isChainedOn(CONFIGURATION_FUNCTIONS);
  return METHODS_THAT_BIND_THIS.includes(name) && isChainedOn(TESTS_AND_GROUPS);
}

function testCaseOf(context: ProviderContext): Type {
  return intersectionOf(classNamesOf(context).map((name) => objectOf(name)));
}

/**
 * The traits and the class of this file's test case. Traits come first, since their methods
 * override the class's.
 */
function classNamesOf(context: ProviderContext): string[] {
  const names = [
    ...new Set(
      configurationOfFile(context).usesDeclarations.flatMap((declaration) => declaration.names),
    ),
  ];
  const kindOf = (name: string) => context.symbols.findClass(name)?.kind;
  const traits = names.filter((name) => kindOf(name) === 'trait');
  const testCaseClass = names.find((name) => kindOf(name) === 'class');
  return [...traits, testCaseClass ?? configuredTestCase(context) ?? TEST_CASE];
}

function configuredTestCase({ project, sources, shared }: ProviderContext): string | undefined {
  const fromFileHooks = project.config.tests.pestTestCase;
  const name = fromFileHooks
    ? toBytes(fromFileHooks)
    : shared('pest test case', () => phpStanTestCase(sources) ?? '');
  return name ? withoutLeadingSeparator(name) : undefined;
}

/**
 * The types that `beforeEach()` hooks assign to this property before `call` runs: the hooks of the
 * file, of the enclosing `describe()` blocks and of Pest.php.
 */
function assignedTypes(context: ProviderContext, call: Node, name: string): Type[] {
  const { symbols, typeOf } = context;
  const { usesDeclarations, hooks } = configurationOfFile(context);
  const around = describesAround(symbols, call);
  const fromFileHooks = hooks
    .filter((hook) => describesAround(symbols, hook).every((describe) => around.includes(describe)))
    .flatMap((hook) => closureOf(hook) ?? [])
    .flatMap(assignmentsIn)
    .filter((assignment) => assignment.name === name)
    .map(({ value }) => (isMixedOrUnknown(typeOf(value)) ? typeFromSyntax(value) : typeOf(value)));
  const shared = usesDeclarations
    .flatMap(({ properties }) => properties)
    .filter((property) => property.name === name);
  // After `$this->calls = []`, tests add items, so the type is any array and not the empty one.
  return [...fromFileHooks, ...shared.map(({ type }) => type)].map((type) =>
    type.kind === 'array' && type.shape?.size === 0 ? ANY_ARRAY : type,
  );
}

function configurationOfFile(context: ProviderContext): FileConfiguration {
  const known = configurations.get(context);
  if (known) return known;
  const { file, symbols } = context;
  const all = [
    ...pestConfigurationOf(context).usesDeclarations,
    ...usesDeclarationsIn(context, file),
  ];
  const configuration = {
    usesDeclarations: all.filter(({ targets }) => pathMatcher(targets)(file.path)),
    hooks: file.nodesOf('call').filter((call) => pestFunctionOf(symbols, call, ['beforeeach'])),
  };
  configurations.set(context, configuration);
  return configuration;
}
