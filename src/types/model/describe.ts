/** Writes a type as text, for messages and for comparing types. */

import { foldCase } from '#syntax';
import {
  type ArrayType,
  isMixedOrUnknown,
  isScalar,
  type ObjectType,
  type Shape,
  type Signature,
  stringValueOf,
  type Type,
} from './type.ts';

/** A type in PHPDoc's notation, such as `list<App\User>|null`. */
export function describeType(type: Type): string {
  return describe(type, false);
}

const cachedKeys = new WeakMap<Type, string>();

/** A string that is equal for two types exactly when they are the same type, for use as a key. */
export function typeKeyOf(type: Type): string {
  // Most types are short-lived, and an entry in a `WeakMap` costs more than describing a simple one.
  if (!hasParts(type)) return describe(type, true);
  let key = cachedKeys.get(type);
  if (key === undefined) {
    key = describe(type, true);
    cachedKeys.set(type, key);
  }
  return key;
}

function hasParts(type: Type): boolean {
  if (type.kind === 'object') return type.arguments.length > 0 || type.signature !== undefined;
  return !isScalar(type) && !isMixedOrUnknown(type) && type.kind !== 'null';
}

export function isSameType(first: Type, second: Type): boolean {
  return first === second || (first.kind === second.kind && typeKeyOf(first) === typeKeyOf(second));
}

function describe(type: Type, asKey: boolean): string {
  const inner = asKey ? typeKeyOf : describeType;
  switch (type.kind) {
    case 'bool':
    case 'int':
    case 'float':
    case 'string':
      if (type.value === undefined) return type.refinement ?? type.kind;
      if (type.kind === 'string') return `'${type.value}'`;
      return type.kind === 'float' && Number.isInteger(type.value)
        ? `${type.value}.0`
        : `${type.value}`;
    case 'classString':
      if (stringValueOf(type)) return `${stringValueOf(type)}::class`;
      return type.object.kind === 'anyObject'
        ? 'class-string'
        : `class-string<${inner(type.object)}>`;
    case 'array':
      return describeArray(type, inner);
    case 'iterable':
      return type.key.kind === 'mixed'
        ? describeGeneric('iterable', [type.value], inner)
        : describeGeneric('iterable', [type.key, type.value], inner);
    case 'object':
      return describeObject(type, inner, asKey);
    case 'anyObject':
      return type.shape ? `object{${describeEntries(type.shape, inner).join(', ')}}` : 'object';
    case 'callable':
      return `callable${describeSignature(type.signature, inner)}`;
    case 'template':
      return asKey ? type.id : type.name;
    case 'union':
    case 'intersection': {
      const parts = type.types.map((part) =>
        part.kind === 'intersection' ? `(${inner(part)})` : inner(part),
      );
      return (asKey ? parts.sort() : parts).join(type.kind === 'union' ? '|' : '&');
    }
    case 'conditional': {
      const subject = typeof type.subject === 'string' ? `$${type.subject}` : inner(type.subject);
      return `(${subject} is ${inner(type.target)} ? ${inner(type.consequent)} : ${inner(type.alternate)})`;
    }
    case 'projection':
      return type.offset
        ? `${inner(type.source)}[${inner(type.offset)}]`
        : `${type.part}-of<${inner(type.source)}>`;
    default:
      return type.kind;
  }
}

type Describe = (type: Type) => string;

function describeGeneric(base: string, types: readonly Type[], inner: Describe): string {
  return types.every(({ kind }) => kind === 'mixed')
    ? base
    : `${base}<${types.map(inner).join(', ')}>`;
}

function describeArray(
  { key, value, isList, isNonEmpty, shape }: ArrayType,
  inner: Describe,
): string {
  const hasAnyKey = isList || typeKeyOf(key) === 'int|string';
  const types = hasAnyKey ? [value] : [key, value];
  if (!shape)
    return describeGeneric(
      `${isNonEmpty ? 'non-empty-' : ''}${isList ? 'list' : 'array'}`,
      types,
      inner,
    );
  const rest = value.kind === 'never' ? [] : [describeGeneric('...', types, inner)];
  return `array{${[...describeEntries(shape, inner), ...rest].join(', ')}}`;
}

function describeEntries(shape: Shape, inner: Describe): string[] {
  const isTuple = [...shape].every(([key, { isOptional }], index) => key === index && !isOptional);
  return [...shape].map(([key, { type, isOptional }]) =>
    isTuple ? inner(type) : `${key}${isOptional ? '?' : ''}: ${inner(type)}`,
  );
}

function describeObject(type: ObjectType, inner: Describe, asKey: boolean): string {
  const name = asKey
    ? `\\${foldCase(type.name)}${type.isExact ? '!' : ''}`
    : type.name.replace(/@anonymous:.*/s, '@anonymous');
  if (type.enumCase) return `${name}::${type.enumCase}`;
  const typeArguments =
    type.arguments.length > 0 ? `<${type.arguments.map(inner).join(', ')}>` : '';
  return (
    (type.isStatic ? `static(${name})` : name) +
    typeArguments +
    describeSignature(type.signature, inner)
  );
}

function describeSignature(signature: Signature | undefined, inner: Describe): string {
  if (!signature) return '';
  const parameters = signature.parameters.map(
    ({ type, isVariadic, isOptional }) =>
      inner(type) + (isVariadic ? '...' : isOptional ? '=' : ''),
  );
  const { returnType } = signature;
  return `(${parameters.join(', ')}): ${returnType.kind === 'union' ? `(${inner(returnType)})` : inner(returnType)}`;
}
