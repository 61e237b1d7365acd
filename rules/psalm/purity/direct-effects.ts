/** The effects that one node has by itself, without a call. */

import { readonlyTagOf } from '#frameworks/psalm/readonly-tags';
import type { ClassInfo } from '#symbols';
import {
  enclosingFunction,
  type FunctionLike,
  isThis,
  type Node,
  type PropertyFetch,
  propertyNameOf,
  type StaticFetch,
  type Variable,
} from '#syntax';
import { type FileTypes, hasTag, isContentModified, possibleClassesOf } from '#types';
import { originOf } from '../lookup/object-origins.ts';
import { fillsCache, keepsState } from './caches.ts';
import type { Effect } from './effect.ts';

const SUPERGLOBAL = /^(?:GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

export function directEffectOf(types: FileTypes, node: Node): Effect | undefined {
  switch (node.kind) {
    case 'echo':
    case 'print':
    case 'inlineHtml':
      return { kind: 'world', node, deed: 'prints' };
    case 'shellCommand':
      return { kind: 'world', node, deed: 'runs a program' };
    case 'exit': {
      const status = node.arguments?.items[0]?.value;
      const prints = status && types.of(status).kind === 'string';
      return prints ? { kind: 'world', node, deed: 'prints as it exits' } : undefined;
    }
    case 'static':
      return {
        kind: keepsState(types, node) ? 'world' : 'read',
        node,
        deed: 'keeps a static variable',
      };
    case 'global':
      return { kind: 'read', node, deed: 'uses a global variable' };
    case 'staticPropertyFetch':
      return effectOnGlobal(types, node, types.file.textOf(node));
    case 'variable':
      return effectOfVariable(types, node);
    case 'propertyFetch':
      return effectOfProperty(types, node);
    default:
      return undefined;
  }
}

function effectOnGlobal(types: FileTypes, node: Variable | StaticFetch, name: string): Effect {
  if (!isContentModified(types, node)) return { kind: 'read', node, deed: `reads ${name}` };
  const isCache = node.kind !== 'variable' && fillsCache(types.file, node);
  return { kind: isCache ? 'read' : 'world', node, deed: `changes ${name}` };
}

function effectOfVariable(types: FileTypes, node: Variable): Effect | undefined {
  if (SUPERGLOBAL.test(node.name)) return effectOnGlobal(types, node, `$${node.name}`);
  if (isThis(node)) {
    // A property or a method of `$this` is judged for itself.
    const isReceiver = node.parent && 'object' in node.parent && node.parent.object === node;
    const self = types.classAt(node);
    const isMutable = !isReceiver && self && !isImmutable(self);
    return isMutable ? { kind: 'read', node, deed: 'uses $this' } : undefined;
  }
  const holder = enclosingFunction(node);
  if (node.parent?.kind === 'global' || !holder) return undefined;
  if (isGlobalIn(holder, node.name) && isContentModified(types, node))
    return { kind: 'world', node, deed: `changes the global $${node.name}` };
  const parameter = holder.parameters.find(({ name }) => name.text === node.name);
  return parameter?.isReference && isContentModified(types, node)
    ? { kind: 'reference', node, deed: `changes $${node.name}, which is passed by reference` }
    : undefined;
}

function isGlobalIn({ body }: FunctionLike, name: string): boolean {
  return (body?.kind === 'block' ? body.statements : []).some(
    (statement) =>
      statement.kind === 'global' &&
      statement.expressions.some((each) => each.kind === 'variable' && each.name === name),
  );
}

function effectOfProperty(types: FileTypes, node: PropertyFetch): Effect | undefined {
  const origin = originOf(node.object);
  if (!origin) return undefined;
  const text = types.file.textOf(node).replace(/[ \t\r\n]+/g, '');
  const name = propertyNameOf(node) ?? '';
  const classes = possibleClassesOf(types, types.of(node.object));
  const properties = classes.map((info) => info.properties.find(name));
  const promises = properties.map((property) => property && readonlyTagOf(property));
  if (isContentModified(types, node)) {
    // Psalm's way to let an immutable object remember a result.
    const isMemo = origin.kind === 'this' && promises.some((each) => each?.allowsPrivateMutation);
    if (isMemo) return undefined;
    const isLazy = fillsCache(types.file, node);
    return { kind: 'mutation', of: origin, isLazy, node, deed: `changes ${text}` };
  }
  const canChange = classes.some(
    (info, index) =>
      !isImmutable(info) && !promises[index] && !properties[index]?.summary.isReadonly,
  );
  return canChange ? { kind: 'read', node, deed: `reads ${text}, which can change` } : undefined;
}

function isImmutable({ kind, summary }: ClassInfo): boolean {
  const isAllReadonly =
    summary.properties.length > 0 && summary.properties.every(({ isReadonly }) => isReadonly);
  return kind === 'enum' || isAllReadonly || hasTag(summary, 'immutable', 'readonly');
}
