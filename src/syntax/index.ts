/**
 * Parses PHP into a syntax tree with exact byte ranges, and answers what the tree alone can tell,
 * with no other file. It also parses docblocks, and formats generated code with prettier-php.
 *
 * Start with `PhpFile` and the node types in nodes.ts. docs/syntax.md describes the parser.
 */

// Source text and byte strings

export { foldCase, sameName, toBytes, toText } from './bytes.ts';
export { callSearchPattern } from './call-search-pattern.ts';
export { whitespaceEnd } from './lexer/scanning.ts';
export { countWhile, type Position, SourceText } from './source-text.ts';

// Parsing

export type { Dialect } from './lexer/php-lexer.ts';
export { parseDialect, parsePhp } from './parse.ts';
export { PhpFile } from './php-file.ts';
export {
  formatPhpVersion,
  NEWEST_PHP,
  OLDEST_PHP,
  type PhpVersion,
  parsePhpVersion,
} from './php-version.ts';
export { conflictMarkerIn, PhpSyntaxError } from './syntax-error.ts';

// The tree, and moving through it

export { parentOutsideChain, topOfChain } from './chains.ts';
export { childrenOf, descendantsOf, idOfKind, NODE_KINDS } from './children.ts';
export type * from './nodes.ts';
export {
  attributesOf,
  callTakingArgument,
  classNamesIn,
  declarationOfAttribute,
  declarationsIn,
  enclosing,
  enclosingClass,
  enclosingFunction,
  findAttribute,
  hasModifier,
  isCallOf,
  isConstructor,
  isFunctionLike,
  isMagicConstant,
  isThis,
  keywordValue,
} from './queries.ts';
export { containsRange } from './ranges.ts';
export { supertypeNamesOf } from './supertype-names.ts';

// Names and imports

export { type NameReference, nameReferencesIn } from './name-references.ts';
export {
  importKey,
  importKeyOfName,
  isInNamespace,
  isRelativeClassName,
  type NameScope,
  namespaceOf,
  qualify,
  resolveName,
  shortName,
  withoutLeadingSeparator,
} from './names.ts';

// Calls

export { argumentsInOrder, calledName, propertyNameOf } from './call-parts.ts';
export { callsMethod } from './calls-method.ts';
export { isDiscarded } from './discarded.ts';
export { type ChainLink, callsChainedOn, chainLinksAfter } from './fluent-calls.ts';

// Variables and conditions

export { type GuardCondition, guardConditionsOf } from './guard-conditions.ts';
export { mentionsOfVariable, parameterOfVariable, valueAssignedTo } from './variable-mentions.ts';
export {
  findIndirectAccess,
  isWritten,
  occurrencesOfVariable,
  scopeOfVariable,
} from './variables.ts';

// Docblocks and annotations

export { type Docblock, parseDocblock, type Tag } from './phpdoc/docblock.ts';
export { findTags } from './phpdoc/find-tags.ts';
export { type DocVariable, type TagValue, typesOfTag } from './phpdoc/tag-values.ts';
export {
  type DocName,
  type DocParameter,
  type DocTemplate,
  type DocType,
  type DocTypeOf,
  docNamesIn,
  docTypeChildren,
} from './phpdoc/type-nodes.ts';
export { classesOfUnion } from './phpdoc/union-classes.ts';

// Formatting generated code

export {
  type FragmentKind,
  prettierOptionsFor,
  printedFragments,
  printFile,
  printFragment,
} from './print.ts';
export { isSameCode } from './same-code.ts';

// Loading modules that are not bundled

export type {
  AnnotationNode,
  AnnotationValueNode,
  MalformedAnnotation,
} from './annotations/nodes.ts';
export { parseAnnotations } from './annotations/parser.ts';
export { childKeysOf } from './children.ts';
export { SHORT_CIRCUITS } from './discarded.ts';
export type { BodiesToSkip } from './grammar/cursor.ts';
export { importModule } from './import-module.ts';
export type {
  Argument,
  ArgumentList,
  ArrayItem,
  ArrayLiteral,
  Assignment,
  Attribute,
  Call,
  ClassDeclaration,
  Comment,
  ConstantFetch,
  Declaration,
  Expression,
  FunctionDeclaration,
  Identifier,
  IndexFetch,
  Method,
  MethodCall,
  Name,
  New,
  Node,
  NodeKind,
  Parameter,
  PropertyFetch,
  PropertyList,
  Range,
  Statement,
  StaticFetch,
  StringLiteral,
  SymbolKind,
  Variable,
} from './nodes.ts';
export type { ExpressionForm } from './parentheses.ts';
export { baseOf, chainOf, formOf, isVariableLike, needsParentheses } from './parentheses.ts';
export { isExpression, isNullsafe } from './queries.ts';
export { hasStrictTypes } from './strict-types.ts';
