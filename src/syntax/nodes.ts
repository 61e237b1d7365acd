/**
 * The node types of the syntax tree. Offsets count bytes, `end` is exclusive, and a node runs from
 * its first token to its last. Parentheses have no node: see `PhpFile.outerRange`.
 */
export interface Range {
  start: number;
  end: number;
}

interface Base<Kind extends string> extends Range {
  kind: Kind;
  /** Set on every node of a `PhpFile` except its root. */
  parent?: Node;
  /** The cached answer of `topOfChain`. Only the links of a long chain have it. */
  chainTop?: Node;
}

export interface Comment extends Range {
  style: 'line' | 'block' | 'doc';
}

// Names and types

/** A class, function, constant or namespace name. */
export interface Name extends Base<'name'> {
  text: string;
  /** The full name with no leading `\`. `self`, `static` and `parent` stay, in lower case. */
  resolved: string;
  /**
   * The global function or constant that PHP tries when `resolved` does not exist: `strlen`, for a
   * `strlen()` inside a namespace.
   */
  fallback: string | null;
  role: SymbolKind | 'namespace';
}

export type SymbolKind = 'class' | 'function' | 'const';

/**
 * A name that imports do not affect, such as a method's. The text of a property or parameter has no
 * `$`.
 */
export interface Identifier extends Base<'identifier'> {
  text: string;
}

export interface KeywordType extends Base<'keywordType'> {
  /** In lower case: `int`, `array`, `null`, … `self`, `static` and `parent` are `Name`s. */
  name: string;
}

export interface NullableType extends Base<'nullableType'> {
  type: TypeNode;
}

export interface CompoundType extends Base<'unionType' | 'intersectionType'> {
  types: TypeNode[];
}

export type TypeNode = Name | KeywordType | NullableType | CompoundType;

// Declarations

export interface Attribute extends Base<'attribute'> {
  name: Name;
  arguments: ArgumentList | null;
}

export interface AttributeGroup extends Base<'attributeGroup'> {
  attributes: Attribute[];
}

export type Visibility = 'public' | 'protected' | 'private';

export interface Modifier extends Base<'modifier'> {
  name: Visibility | `${Visibility}(set)` | 'static' | 'abstract' | 'final' | 'readonly' | 'var';
}

/**
 * What can stand before a declaration. The declaration's range includes its attributes and
 * modifiers, but not its docblock.
 */
export interface Preamble {
  doc: Comment | null;
  attributeGroups: AttributeGroup[];
  modifiers: Modifier[];
}

interface Signature extends Preamble {
  returnsReference: boolean;
  parameters: Parameter[];
  /** From `(` to `)`. */
  parameterList: Range;
  returnType: TypeNode | null;
}

export interface Parameter extends Base<'parameter'>, Preamble {
  type: TypeNode | null;
  isReference: boolean;
  isVariadic: boolean;
  name: Identifier;
  default: Expression | null;
  hooks: Hook[];
}

export interface FunctionDeclaration extends Base<'function'>, Signature {
  name: Identifier;
  fullName: string;
  body: Block;
}

export interface ClassDeclaration extends Base<'class'>, Preamble {
  classKind: 'class' | 'interface' | 'trait' | 'enum';
  name: Identifier | null;
  /** An anonymous class gets a made-up name that is unique in the project. */
  fullName: string;
  /** The constructor arguments of an anonymous class. */
  arguments: ArgumentList | null;
  backingType: TypeNode | null;
  extends: Name | null;
  /** What a class implements, or what an interface extends. */
  interfaces: Name[];
  members: Member[];
  /** From `{` to `}`. */
  braces: Range;
}

export interface Method extends Base<'method'>, Signature {
  name: Identifier;
  body: Block | null;
}

export interface PropertyList extends Base<'propertyList'>, Preamble {
  type: TypeNode | null;
  properties: Property[];
  hooks: Hook[];
}

export interface Property extends Base<'property'> {
  name: Identifier;
  default: Expression | null;
}

export interface Hook extends Base<'hook'>, Preamble {
  returnsReference: boolean;
  name: Identifier;
  parameters: Parameter[];
  body: Block | Expression | null;
}

/** `const A = 1, B = 2;`, in a class or outside one. */
export interface ConstantList extends Base<'constantList'>, Preamble {
  type: TypeNode | null;
  constants: Constant[];
}

export interface Constant extends Base<'constant'> {
  name: Identifier;
  value: Expression;
}

export interface EnumCase extends Base<'enumCase'>, Preamble {
  name: Identifier;
  value: Expression | null;
}

export interface TraitUse extends Base<'traitUse'> {
  doc: Comment | null;
  traits: Name[];
  adaptations: (TraitAlias | TraitPrecedence)[];
}

export interface TraitAlias extends Base<'traitAlias'> {
  trait: Name | null;
  method: Identifier;
  modifier: Modifier | null;
  alias: Identifier | null;
}

export interface TraitPrecedence extends Base<'traitPrecedence'> {
  trait: Name;
  method: Identifier;
  insteadOf: Name[];
}

export type Member = Method | PropertyList | ConstantList | EnumCase | TraitUse;

// Statements

export interface Program extends Base<'program'> {
  statements: Statement[];
}

/**
 * Its statements are its children, whether it is written as `namespace A;` or `namespace A {…}`.
 */
export interface Namespace extends Base<'namespace'> {
  name: Name | null;
  /** From `namespace` to the `;` or `{`. */
  header: Range;
  statements: Statement[];
}

export interface Use extends Base<'use'> {
  /** The `A` of `use A\{B, C}`. */
  prefix: Identifier | null;
  items: UseItem[];
}

export interface UseItem extends Base<'useItem'> {
  symbolKind: SymbolKind;
  path: Identifier;
  alias: Identifier | null;
  fullName: string;
  /** The alias, or else the last part of the name. */
  localName: string;
}

/** `{ … }`. In the alternative syntax, as in `if (…): … endif;`, the block starts at the `:`. */
export interface Block extends Base<'block'> {
  statements: Statement[];
}

export interface ExpressionStatement extends Base<'expressionStatement'> {
  expression: Expression;
}

export interface ListStatement extends Base<'echo' | 'global' | 'unset'> {
  expressions: Expression[];
}

/** An `elseif` is an `if` in `alternate`. */
export interface If extends Base<'if'> {
  condition: Expression;
  body: Statement;
  alternate: Statement | null;
}

export interface While extends Base<'while' | 'doWhile'> {
  condition: Expression;
  body: Statement;
}

export interface For extends Base<'for'> {
  initializers: Expression[];
  conditions: Expression[];
  steps: Expression[];
  body: Statement;
}

export interface Foreach extends Base<'foreach'> {
  subject: Expression;
  key: Expression | null;
  value: Expression;
  isReference: boolean;
  body: Statement;
}

export interface Switch extends Base<'switch'> {
  subject: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends Base<'switchCase'> {
  test: Expression | null;
  statements: Statement[];
}

export interface Jump extends Base<'return' | 'break' | 'continue'> {
  value: Expression | null;
}

export interface Try extends Base<'try'> {
  body: Block;
  catches: Catch[];
  finally: Block | null;
}

export interface Catch extends Base<'catch'> {
  types: Name[];
  variable: Variable | null;
  body: Block;
}

export interface StaticStatement extends Base<'static'> {
  variables: StaticVariable[];
}

export interface StaticVariable extends Base<'staticVariable'> {
  variable: Variable;
  value: Expression | null;
}

export interface Declare extends Base<'declare'> {
  directives: Constant[];
  body: Statement | null;
}

export interface Goto extends Base<'goto' | 'label'> {
  name: Identifier;
}

export type LeafStatement = Base<'inlineHtml' | 'haltCompiler' | 'emptyStatement'>;

export type Statement =
  | Namespace
  | Use
  | FunctionDeclaration
  | ClassDeclaration
  | ConstantList
  | Block
  | ExpressionStatement
  | ListStatement
  | If
  | While
  | For
  | Foreach
  | Switch
  | Jump
  | Try
  | StaticStatement
  | Declare
  | Goto
  | LeafStatement;

// Expressions

export interface Variable extends Base<'variable'> {
  /** With no `$`. */
  name: string;
}

export interface NumberLiteral extends Base<'int' | 'float'> {
  value: number;
}

/**
 * A string with no variables in it, however it is quoted. Also each piece of plain text in an
 * `Interpolation`.
 */
export interface StringLiteral extends Base<'string'> {
  /** The bytes that PHP sees: escapes are decoded. */
  value: string;
}

export interface Interpolation extends Base<'interpolation' | 'shellCommand'> {
  parts: Expression[];
}

/** Also `true`, `false` and `null`. */
export interface ConstantFetch extends Base<'constantFetch'> {
  name: Name;
}

export interface MagicConstant extends Base<'magicConstant'> {
  /** In upper case: `__CLASS__`. */
  name: string;
}

/**
 * An array, or the `[$a, $b]` or `list($a, $b)` that destructures one. A skipped item, as in
 * `[, $b]`, is `null`.
 */
export interface ArrayLiteral extends Base<'array'> {
  items: (ArrayItem | null)[];
}

export interface ArrayItem extends Base<'arrayItem'> {
  key: Expression | null;
  value: Expression;
  isReference: boolean;
  isSpread: boolean;
}

export interface IndexFetch extends Base<'indexFetch'> {
  target: Expression;
  index: Expression | null;
}

export interface PropertyFetch extends Base<'propertyFetch'> {
  object: Expression;
  name: Identifier | Expression;
  isNullsafe: boolean;
}

/** `A::$b` or `A::B`. `A::class` is a constant fetch too. */
export interface StaticFetch extends Base<'staticPropertyFetch' | 'classConstantFetch'> {
  class: Name | Expression;
  name: Identifier | Expression;
}

export interface ArgumentList extends Base<'argumentList'> {
  items: Argument[];
  /** `(...)`, which makes a closure and calls nothing. */
  isFirstClassCallable: boolean;
}

export interface Argument extends Base<'argument'> {
  name: Identifier | null;
  value: Expression;
  isSpread: boolean;
}

export interface Call extends Base<'call'> {
  callee: Name | Expression;
  arguments: ArgumentList;
}

export interface MethodCall extends Base<'methodCall'> {
  object: Expression;
  name: Identifier | Expression;
  isNullsafe: boolean;
  arguments: ArgumentList;
}

export interface StaticCall extends Base<'staticCall'> {
  class: Name | Expression;
  name: Identifier | Expression;
  arguments: ArgumentList;
}

export interface New extends Base<'new'> {
  class: Name | Expression | ClassDeclaration;
  /**
   * `null` for `new A` with no parentheses, and for an anonymous class, whose own node holds the
   * arguments.
   */
  arguments: ArgumentList | null;
}

export interface Closure extends Base<'closure'>, Signature {
  uses: ClosureUse[];
  body: Block;
}

export interface ClosureUse extends Base<'closureUse'> {
  variable: Variable;
  isReference: boolean;
}

export interface ArrowFunction extends Base<'arrowFunction'>, Signature {
  body: Expression;
}

export interface Assignment extends Base<'assignment'> {
  /** `=`, `=&`, or a compound operator such as `.=`. */
  operator: string;
  target: Expression;
  value: Expression;
}

export interface Binary extends Base<'binary'> {
  /** In lower case; `<>` is `!=`. */
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Unary extends Base<'unary'> {
  operator: '!' | '~' | '+' | '-' | '@';
  operand: Expression;
}

export interface Update extends Base<'update'> {
  operator: '++' | '--';
  isPrefix: boolean;
  operand: Expression;
}

export interface Cast extends Base<'cast'> {
  type: 'int' | 'float' | 'string' | 'bool' | 'array' | 'object' | 'unset' | 'void';
  operand: Expression;
}

export interface Ternary extends Base<'ternary'> {
  condition: Expression;
  consequent: Expression | null;
  alternate: Expression;
}

export interface Instanceof extends Base<'instanceof'> {
  operand: Expression;
  class: Name | Expression;
}

export interface Match extends Base<'match'> {
  subject: Expression;
  arms: MatchArm[];
}

export interface MatchArm extends Base<'matchArm'> {
  /** Empty for `default`. */
  conditions: Expression[];
  value: Expression;
}

export interface Isset extends Base<'isset'> {
  operands: Expression[];
}

/** A construct with one operand. `include` stands for `require` and the `_once` forms too. */
export interface Construct
  extends Base<
    'clone' | 'print' | 'throw' | 'yieldFrom' | 'include' | 'eval' | 'empty' | 'dynamicVariable'
  > {
  operand: Expression;
}

export interface Exit extends Base<'exit'> {
  arguments: ArgumentList | null;
}

export interface Yield extends Base<'yield'> {
  key: Expression | null;
  value: Expression | null;
}

export type Expression =
  | Variable
  | NumberLiteral
  | StringLiteral
  | Interpolation
  | ConstantFetch
  | MagicConstant
  | ArrayLiteral
  | IndexFetch
  | PropertyFetch
  | StaticFetch
  | Call
  | MethodCall
  | StaticCall
  | New
  | Closure
  | ArrowFunction
  | Assignment
  | Binary
  | Unary
  | Update
  | Cast
  | Ternary
  | Instanceof
  | Match
  | Isset
  | Construct
  | Exit
  | Yield;

export type Node =
  | Program
  | Statement
  | Expression
  | Member
  | TypeNode
  | Identifier
  | Modifier
  | Attribute
  | AttributeGroup
  | Parameter
  | Property
  | Hook
  | Constant
  | TraitAlias
  | TraitPrecedence
  | UseItem
  | SwitchCase
  | Catch
  | StaticVariable
  | ArrayItem
  | ArgumentList
  | Argument
  | ClosureUse
  | MatchArm;

export type NodeKind = Node['kind'];

type WithKind<Candidate, Kind> = Candidate extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Candidate
    : never
  : never;

export type NodeOf<Kind extends NodeKind> = WithKind<Node, Kind>;

export type FunctionLike = FunctionDeclaration | Method | Closure | ArrowFunction | Hook;

/** Whatever can carry attributes. */
export type Declaration = Extract<Node, Preamble>;
