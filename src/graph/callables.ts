/**
 * Finds the methods and functions that callable values use: `[$a, 'm']`, `'A::m'`, `'f'`, and
 * objects with `__invoke`.
 */
import type { ArrayLiteral, Expression, StringLiteral } from '#syntax';
import {
  callableArgumentsOf,
  callablePartsOf,
  type FileTypes,
  instanceTypeOf,
  isMixedOrUnknown,
  membersOf,
  stringValuesOf,
  type Type,
  withoutNull,
} from '#types';
import { functionTarget, type Target, targetsOf } from './targets.ts';
import type { UseForm } from './use.ts';

const WORD = /^[a-zA-Z_\x80-\xff][\w\x80-\xff]*$/;
const CLASS_AND_METHOD = /^[\w\\\x80-\xff]+::[\w\x80-\xff]+$/;
const NEVER_IN_CALLABLE = ['int', 'float', 'array', 'closure', 'arrowFunction'];

/** The methods or functions that would run if this value were called. */
export function targetsOfCallable(types: FileTypes, value: Expression, form: UseForm): Target[] {
  return membersOf(withoutNull(types.of(value))).flatMap((member): Target[] => {
    const parts = callablePartsOf(types.system, member, types.classAt(value));
    if (parts.length === 0) {
      const unknown = { name: null, receiver: null, declaring: null, isExact: false };
      return [{ kind: 'function', form, ...unknown, unresolved: 'name' }];
    }
    return parts.flatMap((part) =>
      'receiver' in part
        ? targetsOf(types, value, {
            kind: 'method',
            form,
            owner: part.receiver,
            names: [part.name],
          })
        : functionTarget(types, part.name, form),
    );
  });
}

/**
 * Whether a value is an array literal or a string such as `'A::m'`. These count as uses wherever
 * they appear, whether or not they are passed as a callable.
 */
export function looksLikeMethodCallable(value: Expression): boolean {
  return value.kind === 'array' || (value.kind === 'string' && CLASS_AND_METHOD.test(value.value));
}

export function targetsOfString(types: FileTypes, node: StringLiteral): Target[] {
  if (!looksLikeMethodCallable(node)) return [];
  return targetsOfCallable(types, node, 'callable').map(markIfUnresolved);
}

export function targetsOfPair(types: FileTypes, node: ArrayLiteral): Target[] {
  const [first, second] = node.items;
  if (node.items.length !== 2 || !first || !second || first.isSpread || second.isSpread) return [];
  if ([first, second].some(({ value }) => NEVER_IN_CALLABLE.includes(value.kind))) return [];
  if ([first, second].some(({ key }) => key && key.kind !== 'int')) return [];

  const nameType = types.of(second.value);
  if (!membersOf(nameType).some(canBeString)) return [];
  const names = stringValuesOf(nameType)?.filter((name) => WORD.test(name));
  const owner = instanceTypeOf(types.of(first.value), types.classAt(node));
  return targetsOf(types, node, { kind: 'method', form: 'callable', owner, names })
    .filter(({ unresolved }) => unresolved !== 'typeAndName' || isGivenAsCallable(types, node))
    .filter(({ receiver }) => first.value.kind !== 'string' || isClass(types, receiver))
    .map(markIfUnresolved);
}

function isGivenAsCallable(types: FileTypes, { parent }: ArrayLiteral): boolean {
  if (parent?.kind !== 'argument') return parent?.kind === 'call';
  const call = parent.parent?.parent;
  const isCall =
    call?.kind === 'call' || call?.kind === 'methodCall' || call?.kind === 'staticCall';
  return isCall && callableArgumentsOf(types, call).includes(parent);
}

function isClass(types: FileTypes, name: string | null): boolean {
  return name !== null && types.system.symbols.isClassDeclared(name);
}

function canBeString(type: Type): boolean {
  return type.kind === 'string' || isMixedOrUnknown(type);
}

function markIfUnresolved(target: Target): Target {
  return target.unresolved ? { ...target, form: 'possibleCallable' } : target;
}
