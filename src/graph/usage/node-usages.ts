/** Applies a usage provider to one node of a file. */

import {
  type Call,
  descendantsOf,
  type MethodCall,
  type Node,
  type StaticCall,
  shortName,
} from '#syntax';
import { stringValuesOf } from '#types';
import type { Target } from '../targets.ts';
import { usagesMatching, usagesNamedBy, usagesOfClass } from './class-usages.ts';
import { classesIn, usesByTemplate } from './exposure.ts';
import { isA, matchesName } from './pattern.ts';
import type {
  CallPattern,
  FileUsageContext,
  NamingPlaces,
  Usage,
  UsageProvider,
} from './provider.ts';

type NamedCall = Call | MethodCall | StaticCall;

const DESCRIBED = new Set<Node['kind']>(['class', 'method', 'call', 'methodCall', 'staticCall']);

/**
 * Whether a provider's `members`, `names` or `calls` can apply to this node. For other nodes, only
 * `usesAt` can.
 */
export function isDescribedByData(node: Node): boolean {
  return DESCRIBED.has(node.kind);
}

/**
 * This runs for every node and provider, so it returns `undefined` instead of allocating an empty
 * list.
 */
export function usagesAt(
  provider: UsageProvider,
  node: Node,
  context: FileUsageContext,
  targets: readonly Target[],
): Usage[] | undefined {
  const own = provider.usesAt?.(node, context, targets);
  if (node.kind === 'class') {
    const info = context.symbols.classOf(node, context.types.file);
    const entries = usagesOfClass(provider, info, context);
    return [...(own ?? []), ...entries.map((usage) => ({ ...usage, isEntry: true }))];
  }
  if (!isDescribedByData(node) || !(provider.names || provider.calls)) return own;
  return [...(own ?? []), ...usagesByName(provider, node, context, targets)];
}

function usagesByName(
  { names = [], calls = [] }: UsageProvider,
  node: Node,
  context: FileUsageContext,
  targets: readonly Target[],
): Usage[] {
  if (node.kind === 'method') {
    const places = names.filter(({ methods }) => methods && matchesName(methods, node.name.text));
    return places.flatMap((each) => usagesNamedBelow(node, each, context));
  }
  const name = calledNameOf(node);
  if (name === undefined) return [];
  const call = node as NamedCall;
  const named = names
    .filter((places) => places.calls && matchesName(places.calls, name))
    .flatMap((places) => usagesNamedBelow(call.arguments, places, context));
  const handed = calls
    .filter((pattern) => matchesName(pattern.name, name) && isOn(pattern, targets, context))
    .flatMap((pattern) => usagesOfArguments(call, pattern, context));
  return [...named, ...handed];
}

/**
 * The name of the called method, or the function's name without its namespace. `undefined` for
 * `$f()` and `$a->$m()`.
 */
export function calledNameOf(node: Node): string | undefined {
  if (node.kind === 'call')
    return node.callee.kind === 'name' ? shortName(node.callee.resolved) : undefined;
  if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return undefined;
  return node.name.kind === 'identifier' ? node.name.text : undefined;
}

export function stringsIn(root: Node): string[] {
  return descendantsOf(root).flatMap((node) => (node.kind === 'string' ? node.value : []));
}

function isOn(pattern: CallPattern, targets: readonly Target[], { symbols }: FileUsageContext) {
  const classes = pattern.class;
  return !classes || targets.some(({ receiver }) => !receiver || isA(symbols, receiver, classes));
}

function usagesOfArguments(
  call: NamedCall,
  { uses }: CallPattern,
  { types, symbols }: FileUsageContext,
): Usage[] {
  return call.arguments.items
    .map(({ value }) => types.of(value))
    .flatMap((type) =>
      uses === 'template'
        ? usesByTemplate(symbols, type)
        : classesIn(symbols, type).flatMap((info) => usagesMatching(symbols, info, uses)),
    )
    .map((usage) => ({ ...usage, isEntry: true }));
}

function usagesNamedBelow(root: Node, places: NamingPlaces, context: FileUsageContext): Usage[] {
  const { types, symbols } = context;
  const texts = descendantsOf(root).flatMap((node) => {
    if (node.kind === 'string') return node.value;
    if (node.kind !== 'classConstantFetch' || node.name.kind !== 'identifier') return [];
    return stringValuesOf(types.of(node)) ?? node.name.text;
  });
  const owner = places.isOnAnyClass ? undefined : types.classAt(root);
  return usagesNamedBy(symbols, texts, owner?.name ?? null);
}
