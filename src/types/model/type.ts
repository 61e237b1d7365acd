/** Types are immutable values. Class names are full, with no leading `\`. */

/** `unknown` is what phplx could not work out; `mixed` is what the code declares. */
export interface PlainType {
  kind: 'unknown' | 'mixed' | 'never' | 'void' | 'null' | 'resource';
}

export interface ScalarType {
  kind: 'bool' | 'int' | 'float' | 'string';
  value?: boolean | number | string;
  /** A narrower spelling that phplx does not reason about, such as `positive-int`. */
  refinement?: string;
}

/** `class-string<T>`. `A::class` is one whose object `isExact`. */
export interface ClassStringType {
  kind: 'classString';
  object: Type;
}

export interface ShapeEntry {
  type: Type;
  isOptional: boolean;
}

export type Shape = ReadonlyMap<string | number, ShapeEntry>;

/** With a shape, `key` and `value` describe the other entries: `never` if there are none. */
export interface ArrayType {
  kind: 'array';
  key: Type;
  value: Type;
  isList: boolean;
  isNonEmpty: boolean;
  shape?: Shape;
}

export interface IterableType {
  kind: 'iterable';
  key: Type;
  value: Type;
}

export interface ObjectType {
  kind: 'object';
  name: string;
  arguments: readonly Type[];
  /** `static` or `$this`: this class, or the subclass on which the call was made. */
  isStatic?: true;
  /** This very class and no subclass, as after `new`. */
  isExact?: true;
  enumCase?: string;
  /** For a `Closure`. */
  signature?: Signature;
}

/** `object`, or `object{…}`. */
export interface AnyObjectType {
  kind: 'anyObject';
  shape?: Shape;
}

export interface CallableType {
  kind: 'callable';
  signature?: Signature;
}

export interface TemplateType {
  kind: 'template';
  name: string;
  /** The name with the class or function that declares it. */
  id: string;
  bound: Type;
  default?: Type;
}

export interface CompoundType {
  kind: 'union' | 'intersection';
  types: readonly Type[];
}

/** Settled when a call binds its subject. A parameter as the subject is its name. */
export interface ConditionalType {
  kind: 'conditional';
  subject: Type | string;
  target: Type;
  consequent: Type;
  alternate: Type;
}

/** `key-of<T>`, `value-of<T>` and `T[K]`, settled when their templates are. */
export interface ProjectionType {
  kind: 'projection';
  part: 'key' | 'value';
  source: Type;
  offset?: Type;
}

export type Type =
  | PlainType
  | ScalarType
  | ClassStringType
  | ArrayType
  | IterableType
  | ObjectType
  | AnyObjectType
  | CallableType
  | TemplateType
  | CompoundType
  | ConditionalType
  | ProjectionType;

export interface ParameterType {
  name: string;
  /** For a variadic parameter, the type of one argument. */
  type: Type;
  isOptional: boolean;
  isReference: boolean;
  isVariadic: boolean;
  defaultType?: Type;
  /** From `@param-out`. */
  outType?: Type;
  /** From `@param-closure-this`. */
  closureThis?: Type;
}

export interface Assertion {
  when: 'always' | 'true' | 'false';
  /** `$name` or `$this`, and perhaps `->property` or `->method()` after it. */
  subject: string;
  type: Type;
  isNegated: boolean;
  /** It says nothing about the other outcome. */
  isOneWay: boolean;
}

export interface Signature {
  parameters: readonly ParameterType[];
  returnType: Type;
  templates?: readonly TemplateType[];
  assertions?: readonly Assertion[];
  /** What PHP itself enforces, where `returnType` is a docblock's. */
  nativeReturnType?: Type;
  /** From `@no-named-arguments`: a variadic parameter is then a list. */
  takesNoNames?: boolean;
  /** From `@self-out`: the receiver after the call. */
  selfOut?: Type;
}

export const UNKNOWN: Type = { kind: 'unknown' };
export const MIXED: Type = { kind: 'mixed' };
export const NEVER: Type = { kind: 'never' };
export const VOID: Type = { kind: 'void' };
export const NULL: Type = { kind: 'null' };
export const RESOURCE: Type = { kind: 'resource' };
export const BOOL: Type = { kind: 'bool' };
export const TRUE: Type = { kind: 'bool', value: true };
export const FALSE: Type = { kind: 'bool', value: false };
export const INT: Type = { kind: 'int' };
export const FLOAT: Type = { kind: 'float' };
export const STRING: Type = { kind: 'string' };
export const ANY_OBJECT: Type = { kind: 'anyObject' };
export const CALLABLE: Type = { kind: 'callable' };
export const ARRAY_KEY: Type = { kind: 'union', types: [INT, STRING] };
export const NUMBER: Type = { kind: 'union', types: [INT, FLOAT] };
export const SCALAR: Type = { kind: 'union', types: [BOOL, INT, FLOAT, STRING] };
export const ANY_ARRAY = arrayOf(ARRAY_KEY, MIXED);
export const ANY_ITERABLE: Type = { kind: 'iterable', key: MIXED, value: MIXED };
export const EMPTY_ARRAY = shapeOf(new Map());

export function objectOf(name: string, typeArguments: readonly Type[] = []): ObjectType {
  return { kind: 'object', name, arguments: typeArguments };
}

export function classStringOf(object: Type): Type {
  return { kind: 'classString', object };
}

/** `A::class` */
export function classNameOf(name: string): Type {
  return classStringOf({ ...objectOf(name), isExact: true });
}

export function arrayOf(key: Type, value: Type): ArrayType {
  return { kind: 'array', key, value, isList: false, isNonEmpty: false };
}

export function listOf(value: Type): ArrayType {
  return { kind: 'array', key: INT, value, isList: true, isNonEmpty: false };
}

export function shapeOf(
  shape: Shape,
  rest: { key: Type; value: Type } = { key: NEVER, value: NEVER },
): ArrayType {
  const isList =
    rest.value.kind === 'never' && [...shape.keys()].every((key, index) => key === index);
  const isNonEmpty = [...shape.values()].some((entry) => !entry.isOptional);
  return { kind: 'array', key: rest.key, value: rest.value, isList, isNonEmpty, shape };
}

export function literalOf(value: string | number | boolean): Type {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  return { kind: typeof value === 'string' ? 'string' : 'int', value };
}

/** JavaScript rounds an integer above 2^53, so two that differ would look the same. */
export function numberOf({ kind, value }: { kind: 'int' | 'float'; value: number }): Type {
  return kind === 'int' && !Number.isSafeInteger(value) ? INT : { kind, value };
}

/** The members of a union, or the type alone. `never` has none. */
export function membersOf(type: Type): readonly Type[] {
  if (type.kind === 'union') return type.types;
  return type.kind === 'never' ? [] : [type];
}

/** Whether it could be anything. */
export function isMixedOrUnknown(type: Type): boolean {
  return type.kind === 'unknown' || type.kind === 'mixed';
}

export function isScalar(type: Type): type is ScalarType {
  return (
    type.kind === 'string' || type.kind === 'int' || type.kind === 'bool' || type.kind === 'float'
  );
}

/** The string that a type certainly is: a literal, or `A::class`. */
export function stringValueOf(type: Type): string | undefined {
  if (type.kind === 'string') return type.value as string | undefined;
  const isNamed =
    type.kind === 'classString' && type.object.kind === 'object' && type.object.isExact;
  return isNamed ? (type.object as ObjectType).name : undefined;
}
