/** Builds the index of who uses what, one file at a time. */

import { type Expression, type Name, type New, type Node, sameName } from '#syntax';
import { type CallNode, callableArgumentsOf, type FileTypes, objectOf } from '#types';
import {
  looksLikeMethodCallable,
  targetsOfCallable,
  targetsOfPair,
  targetsOfString,
} from './callables.ts';
import { formsOfAccess } from './property-access.ts';
import { functionTarget, namesOf, namesOneClass, type Target, targetsOf } from './targets.ts';
import type { FileUses, User } from './use.ts';
import { type UserNode, userNodeOf, userOf } from './users.ts';

/** `analysis.collect(usesCollector)` gives the index of the whole project, by path. */
export const usesCollector = {
  id: 'uses',
  collect: ({ types }: { types: FileTypes }): FileUses => usesIn(types),
};

/** Lists the uses in a file, grouped by the method, function or other code that contains them. */
export function usesIn(types: FileTypes): FileUses {
  const { file } = types;
  const targets = targetsIn(types);
  const users = new Map<UserNode, User>();
  const userAt = (node: UserNode) => {
    const user = users.get(node) ?? userOf(node, file);
    users.set(node, user);
    return user;
  };
  for (const node of file.nodes) {
    if (node.kind === 'method' || node.kind === 'function') userAt(node);
    for (const target of targets.get(node) ?? [])
      userAt(userNodeOf(node)).uses.push({ ...target, line: file.lineOf(node.start) });
  }
  return [...users.values()];
}

/** For each node of a file, what that node itself uses. Its children have their own entries. */
export function targetsIn(types: FileTypes): ReadonlyMap<Node, Target[]> {
  const known = types.file.derived(targetsByTypes);
  const found = known.get(types) ?? findTargets(types);
  known.set(types, found);
  return found;
}

/**
 * A cache that is freed with the file's tree. It is keyed by `FileTypes`, which is created anew for
 * each cached result, so a hit never hides a dependency from another result.
 */
function targetsByTypes(): Map<FileTypes, Map<Node, Target[]>> {
  return new Map();
}

function findTargets(types: FileTypes): Map<Node, Target[]> {
  const found = new Map<Node, Target[]>();
  for (const node of types.file.nodes) {
    const targets = targetsAt(types, node);
    if (targets.length > 0) found.set(node, targets);
  }
  return found;
}

function targetsAt(types: FileTypes, node: Node): Target[] {
  switch (node.kind) {
    case 'call':
    case 'methodCall':
    case 'staticCall':
    case 'new':
      return [...targetsOfCall(types, node), ...targetsOfArguments(types, node)];
    case 'attribute': {
      const owner = objectOf(node.name.resolved);
      const names = ['__construct'];
      return targetsOf(types, node, {
        kind: 'method',
        form: 'attribute',
        owner,
        names,
        isNamedClass: true,
      });
    }
    case 'clone': {
      const owner = types.of(node.operand);
      return targetsOf(types, node, { kind: 'method', form: 'clone', owner, names: ['__clone'] });
    }
    case 'classConstantFetch': {
      if (node.name.kind === 'identifier' && sameName(node.name.text, 'class')) return [];
      const names = namesOf(types, node.name);
      return targetsOf(types, node, {
        kind: 'constant',
        form: 'read',
        ...classOf(types, node.class),
        names,
      });
    }
    case 'propertyFetch':
    case 'staticPropertyFetch': {
      const owner =
        node.kind === 'propertyFetch'
          ? { owner: types.of(node.object) }
          : classOf(types, node.class);
      const names = namesOf(types, node.name);
      return formsOfAccess(types, node)
        .flatMap((access) =>
          targetsOf(types, node, { kind: 'property', form: access.form, ...owner, names }).map(
            (target) => ({ ...target, ...access }),
          ),
        )
        .map((target) => withNullsafe(target, node));
    }
    case 'array':
      return targetsOfPair(types, node);
    case 'string':
      return targetsOfString(types, node);
    case 'binary':
      return node.operator === '|>' && !recordsItsOwnUses(node.right)
        ? targetsOfCallable(types, node.right, 'call')
        : [];
    default:
      return [];
  }
}

function targetsOfCall(types: FileTypes, node: CallNode): Target[] {
  if (node.kind === 'new') return targetsOfNew(types, node);
  const plain = node.kind === 'staticCall' ? 'staticCall' : 'call';
  const form = node.arguments.isFirstClassCallable ? 'callable' : plain;
  if (node.kind === 'call') {
    return node.callee.kind === 'name'
      ? [functionTarget(types, node.callee, form)]
      : targetsOfCallable(types, node.callee, form);
  }
  const owner =
    node.kind === 'methodCall' ? { owner: types.of(node.object) } : classOf(types, node.class);
  const names = namesOf(types, node.name);
  return targetsOf(types, node, { kind: 'method', form, ...owner, names }).map((target) =>
    withNullsafe(target, node),
  );
}

function targetsOfNew(types: FileTypes, node: New): Target[] {
  const owner =
    node.class.kind === 'class'
      ? { owner: objectOf(node.class.fullName), isNamedClass: true }
      : classOf(types, node.class);
  return targetsOf(types, node, { kind: 'method', form: 'new', ...owner, names: ['__construct'] });
}

function targetsOfArguments(types: FileTypes, node: CallNode): Target[] {
  return callableArgumentsOf(types, node)
    .filter(({ value }) => !recordsItsOwnUses(value))
    .flatMap(({ value }) => targetsOfCallable(types, value, 'callable'))
    .filter(({ name, receiver }) => name !== null && receiver !== 'Closure');
}

function recordsItsOwnUses(value: Expression): boolean {
  if (value.kind === 'closure' || value.kind === 'arrowFunction') return true;
  return (
    looksLikeMethodCallable(value) ||
    ('arguments' in value && value.arguments?.isFirstClassCallable === true)
  );
}

function classOf(types: FileTypes, reference: Name | Expression) {
  return { owner: types.classTypeOf(reference), isNamedClass: namesOneClass(types, reference) };
}

function withNullsafe(target: Target, node: Node): Target {
  return 'isNullsafe' in node && node.isNullsafe ? { ...target, isNullsafe: true } : target;
}
