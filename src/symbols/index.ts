/**
 * Knows what the project, `vendor/` and PHP itself declare: classes with their members and
 * hierarchy, functions and constants.
 *
 * Start with `Symbols.findClass`, which gives a `ClassInfo`. Each file is indexed as a "summary" of
 * its declarations (summary.ts), so a look-up needs no syntax tree.
 */

// Looking up symbols

export { hasBuiltinMethodSince } from './builtins.ts';
export { calledFunction } from './called-function.ts';
export { ClassInfo, type Place } from './class-info.ts';
export { cautionAboutFallback } from './fallbacks.ts';
export { type ClassConstantInfo, Member, type MethodInfo, type PropertyInfo } from './member.ts';
export { type MemberKind, MemberTable } from './member-table.ts';
export { type FunctionInfo, Symbols } from './symbols.ts';

// From a symbol back to its syntax node

export {
  type Located,
  locateClass,
  locateFunction,
  locateMethod,
  locateProperty,
} from './locate.ts';

// Answers that may be unknown

export { type Answer, allOf, answerOf, anyOf } from './answer.ts';

// Overriding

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

// Constant values and attributes

export { type AttributeTarget, attributeFlagsOf, attributeTargetsOf } from './attribute-flags.ts';
export { argumentOf, nameOfValue, textOfValue, valueOfExpression } from './values.ts';

// Summaries: declarations as plain data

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

// The index, which the engine keeps up to date

export type { AnnotationClass, FoundAnnotation, ImplicitNames } from './annotations.ts';
export { AnnotationReader, annotationsOf, isAnnotationClass } from './annotations.ts';
// Deprecations
export { type Deprecation, deprecationOf } from './deprecation.ts';
export { directSubtypesOf } from './direct-subtypes.ts';
export { markerKey } from './markers.ts';
export { cautionForVersionRange } from './override-attribute.ts';
export { changedKeys, directAncestorNames, NO_OUTLINE, type Outline } from './project-index.ts';
export type { ProjectContext, SharedTable } from './shared-work.ts';
export { deprecationOfStatement } from './summarize.ts';
