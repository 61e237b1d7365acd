/**
 * What the project, `vendor/` and PHP itself declare: classes with their members and hierarchy,
 * functions and constants.
 */

export type { Answer } from './answer.ts';
export { allOf, answerOf, anyOf } from './answer.ts';
export type { AttributeTarget } from './attribute-flags.ts';
export { attributeFlagsOf, attributeTargetsOf } from './attribute-flags.ts';
export { hasBuiltinMethodSince } from './builtins.ts';
export { calledFunction } from './called-function.ts';
export type { Place } from './class-info.ts';
export { ClassInfo } from './class-info.ts';
export { cautionAboutFallback } from './fallbacks.ts';
export type { Located } from './locate.ts';
export { locateClass, locateFunction, locateMethod, locateProperty } from './locate.ts';
export { markerKey } from './markers.ts';
export type { ClassConstantInfo, MethodInfo, PropertyInfo } from './member.ts';
export { Member } from './member.ts';
export type { MemberKind } from './member-table.ts';
export { MemberTable } from './member-table.ts';
export {
  cautionForOverride,
  NATIVE_OVERRIDE,
  NATIVE_OVERRIDE_SINCE,
} from './override-attribute.ts';
export {
  acceptsOverrideAttribute,
  hasCertainAncestors,
  isImplicitStringable,
  overriddenBy,
  overriddenOnEveryVersion,
} from './overrides.ts';
export type { Outline } from './project-index.ts';
export { changedKeys, directAncestorNames, NO_OUTLINE } from './project-index.ts';
export {
  isPromoted,
  nativeTypeText,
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
