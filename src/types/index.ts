/**
 * Infers the type of an expression, resolves the types that declarations and docblocks state, and
 * finds the function or method that a call runs.
 *
 * Start with `FileTypes`, which a rule gets as `types`. docs/types.md says what is inferred, and
 * has a map of this folder.
 */

// Asking for the type of an expression

export { FileTypes } from './file-types.ts';
export { expressionKeyOf } from './flow/scope-updates.ts';
export { Inference } from './inference.ts';
export { isOfClass } from './is-of-class.ts';
export { TypeSystem } from './type-system.ts';

// Types as values: making, printing and taking them apart

export { describeType, isSameType, typeKeyOf } from './model/describe.ts';
export { intersectionOf } from './model/intersection.ts';
export { mapParts, partsOf, somePart } from './model/traverse.ts';
export {
  ANY_ARRAY,
  type ArrayType,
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
  type ObjectType,
  objectOf,
  type ParameterType,
  type ShapeEntry,
  type Signature,
  STRING,
  shapeOf,
  stringValueOf,
  type TemplateType,
  type Type,
  UNKNOWN,
} from './model/type.ts';
export { generalize, mapUnion, union, withoutNull } from './model/union.ts';

// Comparing and combining types

export { intersect, isFalsy, subtract } from './set-operations.ts';
export { isNullable, isSupertypeOf } from './subtyping.ts';

// The classes, members and elements of a type

export { iteratedTypesOf, offsetValueTypeOf } from './elements.ts';
export { possibleClassesOf, propertiesFetchedBy } from './fetched-properties.ts';
export { classesHeldBy } from './held-classes.ts';
export {
  canAccess,
  isSignatureEnforced,
  methodOn,
  propertyTypeOn,
  visibleMember,
} from './members.ts';
export {
  callablePartsOf,
  instanceTypeOf,
  objectsIn,
  receiversIn,
  stringValuesOf,
} from './receivers.ts';

// Calls and their arguments

export { argumentFor } from './argument-for.ts';
export { type AnyCall, type AnyClosure, isClosure, parameterFor } from './arguments.ts';
export {
  isContentModified,
  isModified,
  mayBeModified,
  outermostIndexFetch,
  parametersReceiving,
} from './modifications.ts';
export {
  argumentListOf,
  type CallNode,
  type CallTarget,
  callableArgumentsOf,
  callOfArgument,
  isCall,
  type MethodTarget,
  parametersFor,
  type Reach,
  reachOfCallable,
  reachOfResult,
  signatureOfTarget,
} from './reach.ts';

// Declared types: signatures and docblocks

export {
  ancestorTypeArgumentsOf,
  docContextOfClass,
  magicMethodOf,
  templatesOf,
  typeAliasOf,
} from './declared/class-docs.ts';
export { docContextAt } from './declared/doc-context-at.ts';
export {
  type DocContext,
  typeOfDoc,
  typeOfDocName,
} from './declared/doc-types.ts';
export { sortTagsByPriority, tagsOf, tagValuesOf, writtenTagName } from './declared/docs.ts';
export { KEYWORD_TYPES, typeOfKeyword } from './declared/keywords.ts';
export { relativeClassType, typeOfNative } from './declared/native-types.ts';
export { inheritedDocsOf, ownDocOf, type SignatureDoc } from './declared/signature-docs.ts';
export {
  inheritedPropertyTypeOf,
  signatureOfFunction,
  signatureOfMethod,
  typeOfProperty,
} from './declared/signatures.ts';
export {
  type Documented,
  firstClassWithTag,
  hasTag,
  tagsNamed,
  withTraitsAndAncestors,
} from './declared/tag-lookup.ts';
export { typeOfValue } from './declared/value-types.ts';

// Searching the whole project

export {
  callablesNaming,
  callsOf,
  type PossibleUses,
  propertiesReachedBy,
  propertyFetchesOf,
  relatedPropertiesOf,
} from './member-uses.ts';
export { phpFilesAccessing, phpFilesWithWord } from './word-search.ts';

// Teaching phplx the types of a framework

export type { InferenceContext, ProviderContext, Stubs, TypeProvider } from './provider.ts';
