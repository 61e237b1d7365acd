/** Whether an attribute's argument is known to fit the type of its new parameter. */
import type { NativeType, Value } from '#symbols';
import {
  FLOAT,
  INT,
  isSupertypeOf,
  type Type,
  type TypeSystem,
  typeOfNative,
  typeOfValue,
  union,
} from '#types';
import type { ArgumentValue } from './replacements.ts';

/** A value of an unknown type is taken to fit the parameter that it had. */
export function typeOfArgument(system: TypeSystem, value: Value, former: NativeType | null): Type {
  const type = typeOfValue(system, value);
  return type.kind === 'unknown' ? typeOfNative(former, undefined) : type;
}

/** A value of an unknown type fits only what takes anything. */
export function fitsType(system: TypeSystem, given: Type, wanted: NativeType | null): boolean {
  const declared = typeOfNative(wanted ?? 'mixed', undefined);
  // Even under `strict_types`, PHP takes an int for a float.
  const accepted =
    isSupertypeOf(system, declared, FLOAT) === 'yes' ? union(declared, INT) : declared;
  return isSupertypeOf(system, accepted, given) === 'yes';
}

/** For a value from the configuration. The items of an array make no difference to a native type. */
export function valueOfSetting(value: ArgumentValue): Value {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'string', value };
  if (typeof value === 'boolean') return { kind: 'bool', value };
  if (typeof value === 'number') return { kind: Number.isInteger(value) ? 'int' : 'float', value };
  if (Array.isArray(value)) return { kind: 'array', items: [] };
  const { owner, name } = value;
  return name === 'class'
    ? { kind: 'className', name: owner }
    : { kind: 'classConstant', class: owner, name };
}
