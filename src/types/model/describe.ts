/** Writes a type as text, for messages and for comparing types. */
import { foldCase } from '#syntax';
import {
  type ArrayType,
  type ObjectType,
  type Shape,
  type Signature,
  stringValueOf,
  type Type,
} from './type.ts';

/** A type in PHPDoc's notation, such as `list<App\User>|null`. */
export function describeType(type: Type): string {
  return spell(type, false);
}

const identities = new WeakMap<Type, string>();

/** A string that is equal for two types exactly when they are the same type, for use as a key. */
export function typeKeyOf(type: Type): string {
  let identity = identities.get(type);
  if (identity === undefined) {
    identity = spell(type, true);
    identities.set(type, identity);
  }
  return identity;
}

export function isSameType(first: Type, second: Type): boolean {
  return first === second || (first.kind === second.kind && typeKeyOf(first) === typeKeyOf(second));
}

function spell(type: Type, isIdentity: boolean): string {
  const inner = isIdentity ? typeKeyOf : describeType;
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
      return spellArray(type, inner);
    case 'iterable':
      return type.key.kind === 'mixed'
        ? generic('iterable', [type.value], inner)
        : generic('iterable', [type.key, type.value], inner);
    case 'object':
      return spellObject(type, inner, isIdentity);
    case 'anyObject':
      return type.shape ? `object{${spellEntries(type.shape, inner).join(', ')}}` : 'object';
    case 'callable':
      return `callable${spellSignature(type.signature, inner)}`;
    case 'template':
      return isIdentity ? type.id : type.name;
    case 'union':
    case 'intersection': {
      const parts = type.types.map((part) =>
        part.kind === 'intersection' ? `(${inner(part)})` : inner(part),
      );
      return (isIdentity ? parts.sort() : parts).join(type.kind === 'union' ? '|' : '&');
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

type Speller = (type: Type) => string;

function generic(base: string, types: readonly Type[], inner: Speller): string {
  return types.every(({ kind }) => kind === 'mixed')
    ? base
    : `${base}<${types.map(inner).join(', ')}>`;
}

function spellArray({ key, value, isList, isNonEmpty, shape }: ArrayType, inner: Speller): string {
  const hasAnyKey = isList || typeKeyOf(key) === 'int|string';
  const types = hasAnyKey ? [value] : [key, value];
  if (!shape)
    return generic(`${isNonEmpty ? 'non-empty-' : ''}${isList ? 'list' : 'array'}`, types, inner);
  const rest = value.kind === 'never' ? [] : [generic('...', types, inner)];
  return `array{${[...spellEntries(shape, inner), ...rest].join(', ')}}`;
}

function spellEntries(shape: Shape, inner: Speller): string[] {
  const isTuple = [...shape].every(([key, { isOptional }], index) => key === index && !isOptional);
  return [...shape].map(([key, { type, isOptional }]) =>
    isTuple ? inner(type) : `${key}${isOptional ? '?' : ''}: ${inner(type)}`,
  );
}

function spellObject(type: ObjectType, inner: Speller, isIdentity: boolean): string {
  const name = isIdentity
    ? `\\${foldCase(type.name)}${type.isExact ? '!' : ''}`
    : type.name.replace(/@anonymous:.*/s, '@anonymous');
  if (type.enumCase) return `${name}::${type.enumCase}`;
  const typeArguments =
    type.arguments.length > 0 ? `<${type.arguments.map(inner).join(', ')}>` : '';
  return (
    (type.isStatic ? `static(${name})` : name) +
    typeArguments +
    spellSignature(type.signature, inner)
  );
}

function spellSignature(signature: Signature | undefined, inner: Speller): string {
  if (!signature) return '';
  const parameters = signature.parameters.map(
    ({ type, isVariadic, isOptional }) =>
      inner(type) + (isVariadic ? '...' : isOptional ? '=' : ''),
  );
  const { returnType } = signature;
  return `(${parameters.join(', ')}): ${returnType.kind === 'union' ? `(${inner(returnType)})` : inner(returnType)}`;
}
