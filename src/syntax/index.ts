/**
 * Bytes to a typed tree with exact ranges, and questions that the tree alone can answer. It also
 * parses docblocks, and prints new code with prettier-php.
 */

export { foldCase, sameName, toBytes, toText } from './bytes.ts';
export { argumentsInOrder, calledName, propertyNameOf } from './call-parts.ts';
export { callSearchPattern } from './call-search-pattern.ts';
export { callsMethod } from './calls-method.ts';
export { parentOutsideChain, topOfChain } from './chains.ts';
export { childrenOf, descendantsOf, NODE_KINDS } from './children.ts';
export { isDiscarded } from './discarded.ts';
export type { ChainLink } from './fluent-calls.ts';
export { callsChainedOn, chainLinksAfter } from './fluent-calls.ts';
export type { GuardCondition } from './guard-conditions.ts';
export { guardConditionsOf } from './guard-conditions.ts';
export { importModule } from './import-module.ts';
export type { InvalidJson, JsonNode } from './json-tree.ts';
export { parseJsonTree } from './json-tree.ts';
export type { Dialect } from './lexer/php-lexer.ts';
export { whitespaceEnd } from './lexer/scanning.ts';
export type { NameReference } from './name-references.ts';
export { nameReferencesIn } from './name-references.ts';
export type { NameScope } from './names.ts';
export {
  importKey,
  importKeyOfName,
  isInNamespace,
  isRelativeClassName,
  namespaceOf,
  qualify,
  resolveName,
  shortName,
  withoutLeadingSeparator,
} from './names.ts';
export type * from './nodes.ts';
export { parseDialect, parsePhp } from './parse.ts';
export { PhpFile } from './php-file.ts';
export type { PhpVersion } from './php-version.ts';
export { formatPhpVersion, NEWEST_PHP, OLDEST_PHP, parsePhpVersion } from './php-version.ts';
export type { Docblock, Tag } from './phpdoc/docblock.ts';
export { parseDocblock } from './phpdoc/docblock.ts';
export { findTags } from './phpdoc/find-tags.ts';
export type { DocVariable, TagValue } from './phpdoc/tag-values.ts';
export { typesOfTag } from './phpdoc/tag-values.ts';
export type {
  DocCallable,
  DocCompound,
  DocConstant,
  DocGeneric,
  DocName,
  DocParameter,
  DocShape,
  DocTemplate,
  DocType,
  DocWrapper,
} from './phpdoc/type-nodes.ts';
export { docNamesIn, docTypeChildren } from './phpdoc/type-nodes.ts';
export { classesOfUnion } from './phpdoc/union-classes.ts';
export type { FragmentKind } from './print.ts';
export { prettierOptionsFor, printedFragments, printFile, printFragment } from './print.ts';
export {
  attributesOf,
  callTakingArgument,
  classNamesIn,
  declarationOfAttribute,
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
export { isSameCode } from './same-code.ts';
export type { Position } from './source-text.ts';
export { countWhile, SourceText } from './source-text.ts';
export { conflictMarkerIn, PhpSyntaxError } from './syntax-error.ts';
export { mentionsOfVariable, parameterOfVariable, valueAssignedTo } from './variable-mentions.ts';
export {
  findIndirectAccess,
  isWritten,
  occurrencesOfVariable,
  scopeOfVariable,
} from './variables.ts';
