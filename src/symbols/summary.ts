/**
 * A "summary" is what a file declares, as plain data that can be cached. It holds no offsets, so an
 * edit inside a function's body leaves it the same. Class names are fully qualified, with no
 * leading `\`.
 */
import type { ClassDeclaration, NameScope, Visibility } from '#syntax';

/** A constant expression, as far as it can be read without other files. */
export type Value =
  | { kind: 'string'; value: string }
  | { kind: 'int' | 'float'; value: number }
  | { kind: 'bool'; value: boolean }
  | { kind: 'null' }
  | { kind: 'array'; items: { key: Value | null; value: Value }[] }
  /** `A::class` */
  | { kind: 'className'; name: string }
  | { kind: 'classConstant'; class: string; name: string }
  | { kind: 'constant'; name: string; fallback: string | null }
  /** `A | B` */
  | { kind: 'flags'; operands: Value[] }
  /** Any other expression. `type` is set if it is a cast, such as `(int) …`. */
  | { kind: 'unknown'; type?: string };

export interface AttributeSummary {
  name: string;
  arguments: { name: string | null; value: Value }[];
}

interface Annotated {
  name: string;
  attributes: readonly AttributeSummary[];
  /** The docblock as it is written; it is parsed when a rule asks. */
  doc: string | null;
}

/**
 * A native type with fully qualified names, so that no imports are needed to read it:
 * `\App\Disk|null`.
 */
export type NativeType = string;

export interface ParameterSummary extends Annotated {
  type: NativeType | null;
  isReference: boolean;
  isVariadic: boolean;
  default: Value | null;
}

export interface SignatureSummary extends Annotated {
  parameters: ParameterSummary[];
  returnType: NativeType | null;
}

export interface MemberSummary extends Annotated {
  visibility: Visibility;
  isStatic: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  /**
   * Its class is declared twice, and the two declarations of this member differ, as in their types.
   */
  isDisputed?: true;
}

export interface MethodSummary extends MemberSummary, SignatureSummary {}

export interface PropertySummary extends MemberSummary {
  type: NativeType | null;
  isReadonly: boolean;
  isPromoted: boolean;
  hasHooks: boolean;
}

export interface ClassConstantSummary extends MemberSummary {
  type: NativeType | null;
  value: Value;
  isEnumCase: boolean;
}

export interface TraitAliasSummary {
  trait: string | null;
  method: string;
  alias: string | null;
  visibility: Visibility | null;
}

export interface Replaceable {
  /**
   * Another declaration may run in its place, as behind `if (!class_exists(…))`. See fallbacks.ts.
   */
  isFallback?: true;
}

export interface ClassSummary extends Annotated, Replaceable {
  kind: ClassDeclaration['classKind'];
  isAnonymous: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  /** The class is declared twice in different ways, and this summary holds only what both have. */
  isPartial?: true;
  /** At run time, `class_alias()` may give this name to another class. */
  isAliased?: true;
  backingType: NativeType | null;
  parent: string | null;
  interfaces: string[];
  traits: string[];
  /** The docblocks above `use SomeTrait;`, which can hold `@use SomeTrait<User>`. */
  traitDocs: string[];
  traitAliases: TraitAliasSummary[];
  /** The methods that `insteadof` leaves out: `B::run` for `A::run insteadof B`. */
  traitExclusions: { trait: string; method: string }[];
  methods: MethodSummary[];
  properties: PropertySummary[];
  constants: ClassConstantSummary[];
  /** The namespace and imports with which to resolve the names in its docblocks. */
  scope: NameScope;
}

export interface FunctionSummary extends SignatureSummary, Replaceable {
  scope: NameScope;
}

export interface ConstantSummary {
  name: string;
  /** Set if its docblock or attribute marks it as deprecated. */
  isDeprecated?: true;
  value: Value;
}

/** A `class_alias()` outside any function. */
export interface AliasSummary {
  name: string;
  /** The class that it is an alias of, or `null` if that is only known at run time. */
  original: string | null;
}

export interface FileSummary {
  classes: ClassSummary[];
  functions: FunctionSummary[];
  constants: ConstantSummary[];
  aliases: AliasSummary[];
}

export const EMPTY_SUMMARY: FileSummary = {
  classes: [],
  functions: [],
  constants: [],
  aliases: [],
};
