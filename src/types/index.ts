/**
 * The type of an expression, the types that declarations and docblocks state, and which function
 * or method a call reaches.
 */

export { argumentFor } from './argument-for.ts';
export type { AnyCall, AnyClosure } from './arguments.ts';
export { isClosure, parameterFor } from './arguments.ts';
export {
  ancestorTypeArgumentsOf,
  docContextOfClass,
  magicMethodOf,
  templatesOf,
  typeAliasOf,
} from './declared/class-docs.ts';
export type { DocContext } from './declared/doc-types.ts';
export {
  declareTemplates,
  typeOfDoc,
  typeOfDocName,
} from './declared/doc-types.ts';
export { sortTagsByPriority, tagsOf, tagValuesOf, writtenTagName } from './declared/docs.ts';
export { KEYWORD_TYPES, typeOfKeyword } from './declared/keywords.ts';
export { relativeClassType, typeOfNative } from './declared/native-types.ts';
export type { SignatureDoc } from './declared/signature-docs.ts';
export { inheritedDocsOf, ownDocOf } from './declared/signature-docs.ts';
export {
  documentedTypeOf,
  signatureOfFunction,
  signatureOfMethod,
  typeOfProperty,
} from './declared/signatures.ts';
export type { Documented } from './declared/tag-lookup.ts';
export {
  firstClassWithTag,
  hasTag,
  tagsNamed,
  withTraitsAndAncestors,
} from './declared/tag-lookup.ts';
export { typeOfValue } from './declared/value-types.ts';
export { iteratedTypesOf, offsetValueTypeOf } from './elements.ts';
export { possibleClassesOf, propertiesFetchedBy } from './fetched-properties.ts';
export { FileTypes } from './file-types.ts';
export { expressionKeyOf } from './flow/scope-updates.ts';
export { asInheritedBy } from './generics.ts';
export { classesHeldBy } from './held-classes.ts';
export { Inference } from './inference.ts';
export { isOfClass } from './is-of-class.ts';
export type { PossibleUses } from './member-uses.ts';
export {
  callablesNaming,
  callsOf,
  propertiesReachedBy,
  propertyFetchesOf,
  relatedPropertiesOf,
} from './member-uses.ts';
export {
  canAccess,
  isSignatureEnforced,
  methodOn,
  propertyTypeOn,
  visibleMember,
} from './members.ts';
export { describeType, isSameType, typeKeyOf } from './model/describe.ts';
export { intersectionOf } from './model/intersection.ts';
export { mapParts, partsOf, somePart } from './model/traverse.ts';
export type {
  ArrayType,
  ObjectType,
  ParameterType,
  ShapeEntry,
  Signature,
  TemplateType,
  Type,
} from './model/type.ts';
export {
  ANY_ARRAY,
  arrayOf,
  BOOL,
  FALSE,
  FLOAT,
  INT,
  isMixedOrUnknown,
  isScalar,
  listOf,
  literalOf,
  MIXED,
  membersOf,
  NEVER,
  NULL,
  objectOf,
  STRING,
  shapeOf,
  stringValueOf,
  UNKNOWN,
} from './model/type.ts';
export { flattenArrays, generalize, mapUnion, union, withoutNull } from './model/union.ts';
export {
  isContentModified,
  isModified,
  mayBeModified,
  outermostIndexFetch,
  parametersReceiving,
} from './modifications.ts';
export type { InferenceContext, ProviderContext, Stubs, TypeProvider } from './provider.ts';
export type { CallNode, CallTarget, MethodTarget, Reach } from './reach.ts';
export {
  argumentListOf,
  callableArgumentsOf,
  callOfArgument,
  isCall,
  parametersFor,
  reachOfCallable,
  reachOfResult,
  signatureOfTarget,
} from './reach.ts';
export {
  callablePartsOf,
  instanceTypeOf,
  objectsIn,
  receiversIn,
  stringValuesOf,
} from './receivers.ts';
export { intersect, isFalsy, subtract } from './set-operations.ts';
export { isNullable, isSupertypeOf } from './subtyping.ts';
export { TypeSystem } from './type-system.ts';
export { phpFilesAccessing, phpFilesWithWord } from './word-search.ts';
