/** Collects the calls in each function of a file, as plain data that can be cached. */

import type { Collector, FileAnalysis } from '#analysis';
import { isThis, type Node, type Range } from '#syntax';
import {
  type CallNode,
  type CallTarget,
  callableArgumentsOf,
  type FileTypes,
  reachOfCallable,
} from '#types';
import { describeFunction, type NamedFunction, nodesByFunction } from '../code/named-functions.ts';

const CALLS = new Set<Node['kind']>(['call', 'methodCall', 'staticCall', 'new']);

export type Callee =
  | { on: 'function'; name: string; path: string | null }
  /** `$this->a()`, `self::a()` or `parent::a()`. The target depends on the class that runs the code. */
  | { on: 'this' | 'self' | 'parent'; name: string }
  /** `owner` declares the method. With `isExact`, the object cannot be a subclass of `receiver`. */
  | { on: 'object'; name: string; receiver: string; owner: string; isExact: boolean };

export interface CallSite extends Range {
  callees: Callee[];
}

/** A function or method, with the calls that it makes. */
export interface FunctionCalls {
  path: string;
  /** The class or trait that it is written in. */
  class: string | null;
  name: string;
  /** How a message names it. */
  label: string;
  sites: CallSite[];
}

interface FileCalls {
  classes: string[];
  bodies: FunctionCalls[];
}

export const callsCollector: Collector<FileCalls> = {
  id: 'power-of-ten/calls',
  collect(analysis) {
    const { file } = analysis;
    const calls = nodesByFunction(file, isCall);
    const functions = [...file.nodesOf('function'), ...file.nodesOf('method')];
    return {
      classes: file.nodesOf('class').map(({ fullName }) => fullName),
      bodies: functions.flatMap((node) => bodyOf(node, calls.get(node) ?? [], analysis) ?? []),
    };
  },
};

function bodyOf(
  node: NamedFunction,
  calls: CallNode[],
  analysis: FileAnalysis,
): FunctionCalls | undefined {
  const sites = calls
    .filter((call) => !runsLater(call, node))
    .flatMap((call) => sitesOf(call, analysis.types))
    .filter(({ callees }) => callees.length > 0);
  if (sites.length === 0) return undefined;
  return {
    path: analysis.file.path,
    class: node.kind === 'method' && node.parent?.kind === 'class' ? node.parent.fullName : null,
    name: node.kind === 'function' ? node.fullName : node.name.text,
    label: describeFunction(node, analysis),
    sites,
  };
}

function isCall(node: Node): node is CallNode {
  return CALLS.has(node.kind);
}

/**
 * Whether the call is in a closure that is returned or stored, as in
 * `return fn () => $this->walk();`. It then runs after the function has ended, so the stack does
 * not grow.
 */
function runsLater(call: CallNode, declaration: NamedFunction): boolean {
  if (call.arguments?.isFirstClassCallable && isStoredOrReturned(call)) return true;
  for (
    let ancestor = call.parent;
    ancestor && ancestor !== declaration;
    ancestor = ancestor.parent
  ) {
    if (
      (ancestor.kind === 'closure' || ancestor.kind === 'arrowFunction') &&
      isStoredOrReturned(ancestor)
    )
      return true;
  }
  return false;
}

function isStoredOrReturned({ parent }: Node): boolean {
  if (parent?.kind === 'assignment') return parent.target.kind !== 'variable';
  if (parent?.kind === 'argument') return parent.parent?.parent?.kind === 'new';
  return ['return', 'yield', 'arrayItem', 'arrowFunction'].includes(parent?.kind ?? '');
}

/**
 * The call itself, and each callback that it is given, as in `array_map([$this, 'walk'], $items)`.
 */
function sitesOf(call: CallNode, types: FileTypes): CallSite[] {
  const own = calleeOnOwnClass(call);
  const callees = own ? [own] : types.reachOf(call).targets.flatMap(toCallee);
  const { start, end } = 'name' in call ? call.name : call;
  const callbacks = call.kind === 'new' ? [] : callableArgumentsOf(types, call);
  const callbackSites = callbacks
    .filter(({ value }) => !isCall(value))
    .map(({ value }) => ({
      start: value.start,
      end: value.end,
      callees: reachOfCallable(types, value).targets.flatMap(toCallee),
    }));
  return [{ start, end, callees }, ...callbackSites];
}

function calleeOnOwnClass(call: CallNode): Callee | undefined {
  if (!('name' in call) || call.name.kind !== 'identifier') return undefined;
  const name = call.name.text;
  if (call.kind === 'methodCall') return isThis(call.object) ? { on: 'this', name } : undefined;
  const keyword = call.class.kind === 'name' ? call.class.resolved : undefined;
  if (keyword === 'static') return { on: 'this', name };
  return keyword === 'self' || keyword === 'parent' ? { on: keyword, name } : undefined;
}

function toCallee(target: CallTarget): Callee[] {
  if (target.kind === 'function') {
    const { name, place } = target;
    return place.origin === 'project' ? [{ on: 'function', name, path: place.path }] : [];
  }
  const { method, name, receiver, isExact } = target;
  if (!method) return [];
  return [{ on: 'object', name, receiver: receiver.name, owner: method.owner.name, isExact }];
}
