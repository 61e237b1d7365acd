/** The calls in each function of a file, as plain data. */

import type { Collector, FileAnalysis } from '#analysis';
import { isThis, type Node, type Range } from '#syntax';
import {
  type CallNode,
  type CallTarget,
  callableArgumentsOf,
  type FileTypes,
  reachOfCallable,
} from '#types';
import { codeByFunction, type NamedFunction, nameOf } from '../code/named-functions.ts';

const CALLS = new Set<Node['kind']>(['call', 'methodCall', 'staticCall', 'new']);

export type Callee =
  | { on: 'function'; name: string; path: string | null }
  /** Which method these reach depends on the class in which the code runs. */
  | { on: 'this' | 'self' | 'parent'; name: string }
  | { on: 'object'; name: string; receiver: string; owner: string; isExact: boolean };

export interface Site extends Range {
  callees: Callee[];
}

export interface Body {
  path: string;
  /** The class or trait in which it is written. */
  class: string | null;
  name: string;
  label: string;
  sites: Site[];
}

interface FileCalls {
  classes: string[];
  bodies: Body[];
}

export const callsCollector: Collector<FileCalls> = {
  id: 'power-of-ten/calls',
  collect(analysis) {
    const { file } = analysis;
    const calls = codeByFunction(file, isCall);
    const functions = [...file.nodesOf('function'), ...file.nodesOf('method')];
    return {
      classes: file.nodesOf('class').map(({ fullName }) => fullName),
      bodies: functions.flatMap((node) => bodyOf(node, calls.get(node) ?? [], analysis) ?? []),
    };
  },
};

function bodyOf(node: NamedFunction, calls: CallNode[], analysis: FileAnalysis): Body | undefined {
  const sites = calls
    .filter((call) => !isDeferred(call, node))
    .flatMap((call) => sitesOf(call, analysis.types))
    .filter(({ callees }) => callees.length > 0);
  if (sites.length === 0) return undefined;
  return {
    path: analysis.file.path,
    class: node.kind === 'method' && node.parent?.kind === 'class' ? node.parent.fullName : null,
    name: node.kind === 'function' ? node.fullName : node.name.text,
    label: nameOf(node, analysis),
    sites,
  };
}

function isCall(node: Node): node is CallNode {
  return CALLS.has(node.kind);
}

/** A closure that is returned or stored runs after its function has ended. */
function isDeferred(call: CallNode, holder: NamedFunction): boolean {
  if (call.arguments?.isFirstClassCallable && isKept(call)) return true;
  for (let above = call.parent; above && above !== holder; above = above.parent) {
    if ((above.kind === 'closure' || above.kind === 'arrowFunction') && isKept(above)) return true;
  }
  return false;
}

function isKept({ parent }: Node): boolean {
  if (parent?.kind === 'assignment') return parent.target.kind !== 'variable';
  if (parent?.kind === 'argument') return parent.parent?.parent?.kind === 'new';
  return ['return', 'yield', 'arrayItem', 'arrowFunction'].includes(parent?.kind ?? '');
}

/** The call itself, and each function or method that it is given to call. */
function sitesOf(call: CallNode, types: FileTypes): Site[] {
  const own = ownCalleeOf(call);
  const callees = own ? [own] : types.reachOf(call).targets.flatMap(toCallee);
  const { start, end } = 'name' in call ? call.name : call;
  const given = call.kind === 'new' ? [] : callableArgumentsOf(types, call);
  const passed = given
    .filter(({ value }) => !isCall(value))
    .map(({ value }) => ({
      start: value.start,
      end: value.end,
      callees: reachOfCallable(types, value).targets.flatMap(toCallee),
    }));
  return [{ start, end, callees }, ...passed];
}

function ownCalleeOf(call: CallNode): Callee | undefined {
  if (!('name' in call) || call.name.kind !== 'identifier') return undefined;
  const name = call.name.text;
  if (call.kind === 'methodCall') return isThis(call.object) ? { on: 'this', name } : undefined;
  const word = call.class.kind === 'name' ? call.class.resolved : undefined;
  if (word === 'static') return { on: 'this', name };
  return word === 'self' || word === 'parent' ? { on: word, name } : undefined;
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
