/**
 * The effects that a node has by itself, such as `echo` or `$this->count++`. Calls are not followed
 * here.
 */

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
import { objectOriginOf } from '../lookup/object-origins.ts';
import { isCacheFill, keepsState } from './caches.ts';
import type { Effect } from './effect.ts';

const SUPERGLOBAL = /^(?:GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

export function directEffectOf(types: FileTypes, node: Node): Effect | undefined {
  switch (node.kind) {
    case 'echo':
    case 'print':
    case 'inlineHtml':
      return { kind: 'external', node, description: 'prints' };
    case 'shellCommand':
      return { kind: 'external', node, description: 'runs a program' };
    case 'exit': {
      const status = node.arguments?.items[0]?.value;
      const prints = status && types.of(status).kind === 'string';
      return prints ? { kind: 'external', node, description: 'prints as it exits' } : undefined;
    }
    case 'static':
      return {
        kind: keepsState(types, node) ? 'external' : 'read',
        node,
        description: 'keeps a static variable',
      };
    case 'global':
      return { kind: 'read', node, description: 'uses a global variable' };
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
  if (!isContentModified(types, node)) return { kind: 'read', node, description: `reads ${name}` };
  const isCache = node.kind !== 'variable' && isCacheFill(types.file, node);
  return { kind: isCache ? 'read' : 'external', node, description: `changes ${name}` };
}

function effectOfVariable(types: FileTypes, node: Variable): Effect | undefined {
  if (SUPERGLOBAL.test(node.name)) return effectOnGlobal(types, node, `$${node.name}`);
  if (isThis(node)) {
    // `$this->name` and `$this->run()` are checked as a fetch and as a call. Only a bare `$this`
    // counts here.
    const isReceiver = node.parent && 'object' in node.parent && node.parent.object === node;
    const self = types.classAt(node);
    const isMutable = !isReceiver && self && !isImmutable(self);
    return isMutable ? { kind: 'read', node, description: 'uses $this' } : undefined;
  }
  const enclosingScope = enclosingFunction(node);
  if (node.parent?.kind === 'global' || !enclosingScope) return undefined;
  if (isGlobalIn(enclosingScope, node.name) && isContentModified(types, node))
    return { kind: 'external', node, description: `changes the global $${node.name}` };
  const parameter = enclosingScope.parameters.find(({ name }) => name.text === node.name);
  return parameter?.isReference && isContentModified(types, node)
    ? {
        kind: 'reference',
        node,
        description: `changes $${node.name}, which is passed by reference`,
      }
    : undefined;
}

/** Whether the function's body has `global $name;` at its top level. */
function isGlobalIn({ body }: FunctionLike, name: string): boolean {
  return (body?.kind === 'block' ? body.statements : []).some(
    (statement) =>
      statement.kind === 'global' &&
      statement.expressions.some((each) => each.kind === 'variable' && each.name === name),
  );
}

function effectOfProperty(types: FileTypes, node: PropertyFetch): Effect | undefined {
  const origin = objectOriginOf(node.object);
  if (!origin) return undefined;
  const text = types.file.textOf(node).replace(/[ \t\r\n]+/g, '');
  const name = propertyNameOf(node) ?? '';
  const classes = possibleClassesOf(types, types.of(node.object));
  const properties = classes.map((info) => info.properties.find(name));
  const readonlyTags = properties.map((property) => property && readonlyTagOf(property));
  if (isContentModified(types, node)) {
    // `@psalm-allow-private-mutation` is how an immutable object may memoize a result.
    const isMemoized =
      origin.kind === 'this' && readonlyTags.some((each) => each?.allowsPrivateMutation);
    if (isMemoized) return undefined;
    const isLazy = isCacheFill(types.file, node);
    return { kind: 'mutation', of: origin, isLazy, node, description: `changes ${text}` };
  }
  const canChange = classes.some(
    (info, index) =>
      !isImmutable(info) && !readonlyTags[index] && !properties[index]?.summary.isReadonly,
  );
  return canChange
    ? { kind: 'read', node, description: `reads ${text}, which can change` }
    : undefined;
}

function isImmutable({ kind, summary }: ClassInfo): boolean {
  const isAllReadonly =
    summary.properties.length > 0 && summary.properties.every(({ isReadonly }) => isReadonly);
  return kind === 'enum' || isAllReadonly || hasTag(summary, 'immutable', 'readonly');
}
