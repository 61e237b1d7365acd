/**
 * What the project, `vendor/` and PHP itself declare: classes with their members and hierarchy,
 * functions and constants.
 */

export type { Answer } from './answer.ts';
export { allOf, answerOf, anyOf } from './answer.ts';
export type { Target } from './attribute-flags.ts';
export { flagsOf, targetsOf } from './attribute-flags.ts';
export { keepsBuiltinMethod } from './builtins.ts';
export type { Place } from './class-info.ts';
export { ClassInfo } from './class-info.ts';
export { yieldingOf } from './fallbacks.ts';
export { classKey } from './keys.ts';
export type { Located } from './locate.ts';
export { locateClass, locateFunction, locateMethod, locateProperty } from './locate.ts';
export { markerKey } from './markers.ts';
export type { ClassConstantInfo, MethodInfo, PropertyInfo } from './member.ts';
export { Member } from './member.ts';
export type { MemberKind } from './member-table.ts';
export { MemberTable } from './member-table.ts';
export {
  acceptsOverride,
  isImplicitStringable,
  knowsAllAbove,
  overriddenBy,
  overriddenFrom,
} from './overrides.ts';
export type { Outline } from './project-index.ts';
export { changedKeys, directlyAbove, NO_OUTLINE } from './project-index.ts';
export {
  isPromoted,
  spellType,
  summarize,
  summarizeAttribute,
  summarizeParameter,
  visibilityOf,
} from './summarize.ts';
export type {
  AttributeSummary,
  ClassSummary,
  FileSummary,
  FunctionSummary,
  MemberSummary,
  MethodSummary,
  NativeType,
  ParameterSummary,
  PropertySummary,
  SignatureSummary,
  Value,
} from './summary.ts';
export type { FunctionInfo } from './symbols.ts';
export { Symbols } from './symbols.ts';
export { argumentOf, nameOfValue, textOfValue, valueOfExpression } from './values.ts';
