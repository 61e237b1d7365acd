/**
 * The types that phplx infers, and ways to make them. A type is an immutable value. Class names are
 * fully qualified, with no leading `\`.
 */

/** `unknown` is what phplx could not work out; `mixed` is what the code declares. */
export interface PlainType {
  kind: 'unknown' | 'mixed' | 'never' | 'void' | 'null' | 'resource';
}

export interface ScalarType {
  kind: 'bool' | 'int' | 'float' | 'string';
  value?: boolean | number | string;
  /**
   * The name of a narrower type, such as `positive-int`. It is shown in messages, but not reasoned
   * about.
   */
  refinement?: string;
}

/** `class-string<T>`. For `A::class`, `object` has `isExact` set. */
export interface ClassStringType {
  kind: 'classString';
  object: Type;
}

export interface ShapeEntry {
  type: Type;
  isOptional: boolean;
}

export type Shape = ReadonlyMap<string | number, ShapeEntry>;

/**
 * An array. If it has a shape, as `array{id: int}` does, `key` and `value` describe any further
 * entries, and are `never` if there can be none.
 */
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
  /** Exactly this class and no subclass, as after `new User()`. */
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
  /** The name together with the class or function that declares it: `T@App\Box`. */
  id: string;
  bound: Type;
  default?: Type;
}

export interface CompoundType {
  kind: 'union' | 'intersection';
  types: readonly Type[];
}

/**
 * `($id is int ? User : null)`, until a call decides it. If the subject is a parameter, it is given
 * by name.
 */
export interface ConditionalType {
  kind: 'conditional';
  subject: Type | string;
  target: Type;
  consequent: Type;
  alternate: Type;
}

/** `key-of<T>`, `value-of<T>` or `T[K]`, until its templates are filled in. */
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

/** A `@phpstan-assert` tag. `when` is the result of the call for which it holds. */
export interface Assertion {
  when: 'always' | 'true' | 'false';
  /** `$name` or `$this`, and perhaps `->property` or `->method()` after it. */
  subject: string;
  type: Type;
  isNegated: boolean;
  /**
   * It is written with `=`, as in `@phpstan-assert-if-true =int $a`, and says nothing about the
   * other result.
   */
  isOneWay: boolean;
}

export interface Signature {
  parameters: readonly ParameterType[];
  returnType: Type;
  templates?: readonly TemplateType[];
  assertions?: readonly Assertion[];
  /** The return type that PHP enforces. `returnType` may be a docblock's narrower one. */
  nativeReturnType?: Type;
  /** From `@no-named-arguments`: a variadic parameter is then a list. */
  takesNoNames?: boolean;
  /** From `@self-out`: the type that the object has after the call. */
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

/**
 * The type of a number literal. An integer above 2^53 is a plain `int`, since JavaScript would
 * round it and two different ones could look equal.
 */
export function numberOf({ kind, value }: { kind: 'int' | 'float'; value: number }): Type {
  return kind === 'int' && !Number.isSafeInteger(value) ? INT : { kind, value };
}

/** The members of a union, or the type alone. `never` has none. */
export function membersOf(type: Type): readonly Type[] {
  if (type.kind === 'union') return type.types;
  return type.kind === 'never' ? [] : [type];
}

/** Whether the type says nothing about the value. */
export function isMixedOrUnknown(type: Type): boolean {
  return type.kind === 'unknown' || type.kind === 'mixed';
}

export function isScalar(type: Type): type is ScalarType {
  return (
    type.kind === 'string' || type.kind === 'int' || type.kind === 'bool' || type.kind === 'float'
  );
}

/** The value of a literal string type or of `A::class`. Undefined for any other type. */
export function stringValueOf(type: Type): string | undefined {
  if (type.kind === 'string') return type.value as string | undefined;
  const isNamed =
    type.kind === 'classString' && type.object.kind === 'object' && type.object.isExact;
  return isNamed ? (type.object as ObjectType).name : undefined;
}
