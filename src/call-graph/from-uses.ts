/** Builds the call graph of a file from its uses, as `#graph` lists them. */

import type { FileUses, Use, UseForm, User } from '#graph';
import { overriddenBy, type Symbols } from '#symbols';
import { qualify, toText } from '#syntax';
import {
  type CallEdge,
  type CallGraph,
  type DeclaredFunction,
  splitName,
  TOP_LEVEL,
} from './call-graph.ts';

const CALL_TYPES: Partial<Record<UseForm, string>> = {
  staticCall: 'static',
  new: 'new',
  callable: 'callable',
  possibleCallable: 'callable',
};

export function callGraphOf(symbols: Symbols, file: string, users: FileUses): CallGraph {
  const edges = users.flatMap((user) =>
    user.uses.filter(isCall).map((use) => edgeOf(symbols, file, user, use)),
  );
  // As in ineersa/call-graph, the same call twice on one line is one edge.
  const distinct = new Map(edges.map((edge) => [JSON.stringify(edge), edge]));
  return {
    edges: [...distinct.values()].sort((first, second) => first.line - second.line),
    declarations: users
      .filter(({ kind }) => kind === 'method' || kind === 'function')
      .map((user) => declaredOf(symbols, file, user)),
  };
}

function isCall({ kind, form, declaring, receiver }: Use): boolean {
  if (form === 'clone') return declaring !== null;
  // `[$unknown, 'word']` is usually plain data, not a callable.
  if (form === 'possibleCallable') return receiver !== null;
  return (kind === 'method' || kind === 'function') && form !== 'attribute';
}

function edgeOf(symbols: Symbols, file: string, user: User, use: Use): CallEdge {
  const owner = use.trait ?? use.declaring ?? use.receiver;
  const unknownOwner = use.kind === 'function' ? '' : 'mixed';
  return {
    callerClass: classNameOf(symbols, user.class),
    callerMember: memberOf(user),
    callerKind: user.kind === 'file' ? 'unknown' : user.kind,
    calleeClass: classNameOf(symbols, owner) || unknownOwner,
    calleeMember: toText(writtenNameOf(symbols, use)),
    calleeKind: use.kind,
    callType: CALL_TYPES[use.form] ?? use.kind,
    file,
    line: use.line,
    unresolved: use.unresolved !== undefined,
    receiverClass: classNameOf(symbols, use.receiver),
    external: isExternal(symbols, use, owner),
  };
}

/**
 * A class or function that is declared nowhere is external too: it is from a library that is not
 * installed.
 */
function isExternal(symbols: Symbols, { kind, name }: Use, owner: string | null): boolean {
  if (kind === 'function')
    return name !== null && symbols.findFunction(name)?.place.origin !== 'project';
  return owner !== null && symbols.findClass(owner)?.place.origin !== 'project';
}

function memberOf({ kind, name }: User): string {
  if (name === null) return kind === 'class' ? '{attributes}' : TOP_LEVEL;
  return toText(kind === 'property' ? `$${name}` : name);
}

/**
 * The name of the called method. For a trait method that is called by an alias, its original name.
 */
function writtenNameOf(symbols: Symbols, { kind, form, name, trait, declaring }: Use): string {
  if (name === null) return `{dynamic-${form === 'staticCall' ? 'static-' : ''}${kind}}`;
  const method = trait && declaring && symbols.findClass(declaring)?.methods.find(name);
  return method ? method.summary.name : name;
}

function classNameOf(symbols: Symbols, name: string | null): string {
  if (name === null) return '';
  const info = symbols.findClass(name);
  if (!info?.summary.isAnonymous) return toText(name);
  // Name an anonymous class after its parent, and keep its position so that two of them stay apart.
  const named = name.replace(/^class@anonymous/, () => splitName(String(info)).short);
  return toText(qualify(info.namespace, named));
}

function declaredOf(symbols: Symbols, file: string, user: User): DeclaredFunction {
  const method = user.class && user.name && symbols.findClass(user.class)?.methods.own(user.name);
  const overridden = method ? overriddenBy(method) : [];
  return {
    class: classNameOf(symbols, user.class),
    member: memberOf(user),
    file,
    line: user.line,
    overrides: [...new Set(overridden.map(({ writtenIn }) => toText(writtenIn.name)))],
  };
}
