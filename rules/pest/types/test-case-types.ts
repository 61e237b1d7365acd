/** `$this` in Pest's closures, and its properties. */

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
  CONFIGURATION,
  closureOf,
  describesAround,
  EACH_HOOKS,
  isRunningTest,
  pestFunctionOf,
  startOfChain,
  TEST_HOLDERS,
  TESTS,
} from '../calls/pest-calls.ts';
import { assignmentsIn, evidentType } from '../configuration/hook-properties.ts';
import { type Binding, bindingsIn, setUpOf } from '../configuration/pest-configuration.ts';
import { phpStanTestCase } from '../configuration/phpstan-settings.ts';

/** The methods of a test whose closures Pest binds. */
const BINDING_LINKS = ['with', 'skip', 'after', 'defer', 'tap', 'expect', 'and'];

const TEST_CALL_PROXY = 'Pest\\Support\\HigherOrderTapProxy';

interface FileSetUp {
  bindings: Binding[];
  hooks: Call[];
}

/** A context lives only as long as one result, so this hides nothing from the cache. */
const setUps = new WeakMap<ProviderContext, FileSetUp>();

export const testCaseTypes: TypeProvider = {
  closureThis: (closure, context) => (isBound(closure, context) ? testCaseOf(context) : undefined),

  returnType(call, context) {
    if (call.kind !== 'call' || !isRunningTest(call, calledName(call))) return undefined;
    return context.symbols.findClass(TEST_CALL_PROXY) ? testCaseOf(context) : undefined;
  },

  propertyType(fetch, context) {
    if (!isThis(fetch.object) || fetch.name.kind !== 'identifier' || enclosingClass(fetch))
      return undefined;
    const { text: name } = fetch.name;
    let closure = enclosingFunction(fetch);
    while (closure && !isBound(closure, context)) closure = enclosingFunction(closure);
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

function isBound(closure: Node, { symbols }: ProviderContext): boolean {
  const call = callTakingArgument(closure);
  if (call?.kind !== 'methodCall')
    return pestFunctionOf(symbols, call, [...TESTS, ...EACH_HOOKS]) !== undefined;
  const name = calledName(call) ?? '';
  const isChainedOn = (holders: string[]) =>
    pestFunctionOf(symbols, startOfChain(call), holders) !== undefined;
  if (EACH_HOOKS.includes(name)) return isChainedOn(CONFIGURATION);
  return BINDING_LINKS.includes(name) && isChainedOn(TEST_HOLDERS);
}

function testCaseOf(context: ProviderContext): Type {
  return intersectionOf(classNamesOf(context).map((name) => objectOf(name)));
}

/** Traits come first, since their methods win over the class's. */
function classNamesOf(context: ProviderContext): string[] {
  const names = [...new Set(fileSetUpOf(context).bindings.flatMap((binding) => binding.names))];
  const kindOf = (name: string) => context.symbols.findClass(name)?.kind;
  const traits = names.filter((name) => kindOf(name) === 'trait');
  const bound = names.find((name) => kindOf(name) === 'class');
  return [...traits, bound ?? configuredTestCase(context) ?? TEST_CASE];
}

function configuredTestCase({ project, sources, shared }: ProviderContext): string | undefined {
  const own = project.config.tests.pestTestCase;
  const name = own ? toBytes(own) : shared('pest test case', () => phpStanTestCase(sources) ?? '');
  return name ? withoutLeadingSeparator(name) : undefined;
}

/** By the hooks that run before this test or hook: its file's, and those of the blocks around it. */
function assignedTypes(context: ProviderContext, call: Node, name: string): Type[] {
  const { symbols, typeOf } = context;
  const { bindings, hooks } = fileSetUpOf(context);
  const around = describesAround(symbols, call);
  const own = hooks
    .filter((hook) => describesAround(symbols, hook).every((describe) => around.includes(describe)))
    .flatMap((hook) => closureOf(hook) ?? [])
    .flatMap(assignmentsIn)
    .filter((assignment) => assignment.name === name)
    .map(({ value }) => (isMixedOrUnknown(typeOf(value)) ? evidentType(value) : typeOf(value)));
  const shared = bindings
    .flatMap(({ properties }) => properties)
    .filter((property) => property.name === name);
  // An empty array is there to be filled.
  return [...own, ...shared.map(({ type }) => type)].map((type) =>
    type.kind === 'array' && type.shape?.size === 0 ? ANY_ARRAY : type,
  );
}

function fileSetUpOf(context: ProviderContext): FileSetUp {
  const known = setUps.get(context);
  if (known) return known;
  const { file, symbols } = context;
  const all = [...setUpOf(context).bindings, ...bindingsIn(context, file)];
  const setUp = {
    bindings: all.filter(({ targets }) => pathMatcher(targets)(file.path)),
    hooks: file.nodesOf('call').filter((call) => pestFunctionOf(symbols, call, ['beforeeach'])),
  };
  setUps.set(context, setUp);
  return setUp;
}
