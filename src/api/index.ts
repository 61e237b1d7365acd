/** All that an author of rules can import from `phplx`. Each export is a promise. */

export { className, type Fragment, type Piece, php, stringLiteral } from '../fixing/code.ts';
export { copyOf } from '../fixing/copy.ts';
export { Editor } from '../fixing/editor.ts';
export {
  type Edit,
  editOf,
  type Fix,
  graded,
  type Refusal,
  refuse,
  safe,
  templateEditOf,
  unsafe,
} from '../fixing/fix.ts';
export { newLineLike } from '../fixing/layout.ts';
export { MemberEditor, type NewMethod } from '../fixing/member-editor.ts';
export { defineTransform, type Transform, type TransformContext } from '../fixing/transform.ts';
export type { MemberPattern } from '../graph/usage/pattern.ts';
export {
  type CallPattern,
  defineUsageProvider,
  type FileUsageContext,
  type MemberUse,
  type NamingPlaces,
  type ProjectUsageContext,
  type Usage,
  type UsageProvider,
} from '../graph/usage/provider.ts';
export { setting } from '../project/config.ts';
export type { Project } from '../project/project.ts';
export { type Sources, Unreadable } from '../project/sources.ts';
export {
  type Analysis,
  type Collector,
  defineRule,
  type FileAnalysis,
  type Handlers,
  type ProjectRuleContext,
  type Rule,
  type RuleContext,
} from '../rules/rule.ts';
export type { Answer } from '../symbols/answer.ts';
export type { ClassInfo } from '../symbols/class-info.ts';
export type { Located } from '../symbols/locate.ts';
export { locateClass, locateMethod } from '../symbols/locate.ts';
export type { MethodInfo, PropertyInfo } from '../symbols/member.ts';
export { overriddenBy } from '../symbols/overrides.ts';
export type { AttributeSummary, Value } from '../symbols/summary.ts';
export type { FunctionInfo, Symbols } from '../symbols/symbols.ts';
export { argumentOf, valueOfExpression } from '../symbols/values.ts';
export { foldCase, sameName, toBytes, toText } from '../syntax/bytes.ts';
export { childrenOf, descendantsOf } from '../syntax/children.ts';
export { type InvalidJson, type JsonNode, parseJsonTree } from '../syntax/json-tree.ts';
export { namespaceOf, shortName, withoutLeadingSeparator } from '../syntax/names.ts';
export type * from '../syntax/nodes.ts';
export type { PhpFile } from '../syntax/php-file.ts';
export type { PhpVersion } from '../syntax/php-version.ts';
export type { Docblock, Tag } from '../syntax/phpdoc/docblock.ts';
export {
  enclosing,
  enclosingClass,
  enclosingFunction,
  findAttribute,
  hasModifier,
  isConstructor,
  isFunctionLike,
  isThis,
  keywordValue,
} from '../syntax/queries.ts';
export type { SourceText } from '../syntax/source-text.ts';
export type { FileTypes } from '../types/file-types.ts';
export { describeType } from '../types/model/describe.ts';
export {
  ANY_ARRAY,
  arrayOf,
  BOOL,
  FALSE,
  FLOAT,
  INT,
  listOf,
  literalOf,
  MIXED,
  membersOf,
  NULL,
  objectOf,
  type ShapeEntry,
  STRING,
  shapeOf,
  stringValueOf,
  type Type,
  UNKNOWN,
} from '../types/model/type.ts';
export { union, withoutNull } from '../types/model/union.ts';
export type { ProviderContext, Stubs, TypeProvider } from '../types/provider.ts';
export type { CallNode, CallTarget, Reach } from '../types/reach.ts';
export { callableArgumentsOf, parametersFor, reachOfCallable } from '../types/reach.ts';
export * as option from './option.ts';
export { definePack, type PackContents, settingsOf } from './pack.ts';
export { argumentFor, calledFunction, callsMethod, isOfClass } from './questions.ts';
