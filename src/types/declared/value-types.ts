/** The types of constant values, class constants and enum cases. */

import type { ClassConstantInfo, Value } from '#symbols';
import { arrayWith } from '../elements.ts';
import {
  ANY_ARRAY,
  classNameOf,
  EMPTY_ARRAY,
  INT,
  literalOf,
  NULL,
  numberOf,
  objectOf,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { unionOf } from '../model/union.ts';
import { isSupertypeOf } from '../subtyping.ts';
import type { TypeSystem } from '../type-system.ts';
import { KEYWORD_TYPES } from './keywords.ts';
import { typeOfNative } from './native-types.ts';

export function typeOfValue(system: TypeSystem, value: Value): Type {
  switch (value.kind) {
    case 'string':
    case 'bool':
      return literalOf(value.value);
    case 'int':
    case 'float':
      return numberOf(value);
    case 'null':
      return NULL;
    case 'className':
      return classNameOf(value.name);
    case 'flags':
      return value.operands.some((operand) => typeOfValue(system, operand).kind === 'int')
        ? INT
        : UNKNOWN;
    case 'array':
      // The memo also stops the recursion in a constant that contains itself:
      // `const A = [self::A]`.
      return system.remember(typeOfArrayValue, value, ANY_ARRAY);
    case 'unknown':
      return KEYWORD_TYPES.get(value.type ?? '') ?? UNKNOWN;
    default: {
      const resolved = system.symbols.resolveValue(value, system);
      if (resolved.kind !== 'classConstant') return typeOfValue(system, resolved);
      return { ...objectOf(resolved.class), enumCase: resolved.name };
    }
  }
}

function typeOfArrayValue(system: TypeSystem, { items }: Extract<Value, { kind: 'array' }>): Type {
  return items.reduce(
    (array, { key, value }) =>
      arrayWith(array, key ? typeOfValue(system, key) : undefined, typeOfValue(system, value)),
    EMPTY_ARRAY,
  );
}

export function typeOfClassConstant(
  system: TypeSystem,
  { summary, owner, name }: ClassConstantInfo,
): Type {
  if (summary.isEnumCase) return { ...objectOf(owner.name), enumCase: name };
  const type = typeOfValue(system, summary.value);
  const declared = typeOfNative(summary.type, owner);
  const isConverted = type.kind === 'int' && isSupertypeOf(system, declared, type) === 'no';
  return type.kind === 'unknown' || isConverted ? declared : type;
}

/** The type of `Status::OPEN` in a docblock, or the union of all that `Status::STATE_*` matches. */
export function typeOfConstantPattern(
  system: TypeSystem,
  owner: Type | null,
  pattern: string,
): Type {
  if (owner?.kind !== 'object') return UNKNOWN;
  if (pattern === 'class') return classNameOf(owner.name);
  const matcher = new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`);
  const constants = system
    .findClass(owner.name)
    ?.constants.all.filter(({ name }) => matcher.test(name));
  return constants?.length
    ? unionOf(constants.map((constant) => typeOfClassConstant(system, constant)))
    : UNKNOWN;
}

/** The `->value` of a backed enum, or of one of its cases. */
export function backingTypeOf(system: TypeSystem, type: Type): Type | undefined {
  const info = type.kind === 'object' ? system.findClass(type.name) : undefined;
  if (!info?.summary.backingType || type.kind !== 'object') return undefined;
  const value = type.enumCase && info.constants.own(type.enumCase)?.summary.value;
  const literal = value ? typeOfValue(system, value) : UNKNOWN;
  return literal.kind === 'unknown' ? typeOfNative(info.summary.backingType, info) : literal;
}
