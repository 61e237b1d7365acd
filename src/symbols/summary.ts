/**
 * What a file declares, as plain data. It holds no offsets, so an edit inside a body leaves it the
 * same. Class names are full and have no leading `\`.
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
  /** `type` is known where a cast gives it. */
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

/** A native type, spelt so that no scope is needed to read it: `\App\Disk|null`. */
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
  /** Its class is declared twice, and the two agree on little more than its name. */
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
  /** Another declaration can take its place, as behind `if (!class_exists(…))`. */
  isFallback?: true;
}

export interface ClassSummary extends Annotated, Replaceable {
  kind: ClassDeclaration['classKind'];
  isAnonymous: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  /** It is declared twice, and this is only what the declarations share. */
  isPartial?: true;
  /** The name can be an alias of another class instead. */
  isAliased?: true;
  backingType: NativeType | null;
  parent: string | null;
  interfaces: string[];
  traits: string[];
  /** The docblocks of its `use` statements, for `@use`. */
  traitDocs: string[];
  traitAliases: TraitAliasSummary[];
  /** The methods that lose an `insteadof`. */
  traitExclusions: { trait: string; method: string }[];
  methods: MethodSummary[];
  properties: PropertySummary[];
  constants: ClassConstantSummary[];
  /** Resolves the names in its docblocks. */
  scope: NameScope;
}

export interface FunctionSummary extends SignatureSummary, Replaceable {
  scope: NameScope;
}

export interface ConstantSummary {
  name: string;
  value: Value;
}

/** A `class_alias()` outside any function. */
export interface AliasSummary {
  name: string;
  /** `null` where it is only known at run time. */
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
