/**
 * The type of an expression, the types that declarations and docblocks state, and which function
 * or method a call reaches.
 */

export type { AnyCall, AnyClosure } from './arguments.ts';
export { isClosure, parameterFor } from './arguments.ts';
export { falsyPart, intersect, intersectionOf, subtract, truthyPart } from './combine.ts';
export {
  aliasOf,
  ancestorArgumentsOf,
  contextOfClass,
  magicMethodOf,
  templatesOf,
} from './declared/class-docs.ts';
export type { DocContext } from './declared/doc-types.ts';
export {
  declareTemplates,
  relativeClassType,
  typeOfDoc,
  typeOfDocName,
  typeOfNative,
} from './declared/doc-types.ts';
export { labelOf, rankTags, tagsOf, valuesOf } from './declared/docs.ts';
export { KEYWORD_TYPES } from './declared/keywords.ts';
export type { SignatureDoc } from './declared/signature-docs.ts';
export { inheritedDocsOf, ownDocOf } from './declared/signature-docs.ts';
export {
  documentedTypeOf,
  signatureOfFunction,
  signatureOfMethod,
  typeOfProperty,
} from './declared/signatures.ts';
export { typeOfValue } from './declared/value-types.ts';
export { iterationOf, offsetOf } from './elements.ts';
export { FileTypes } from './file-types.ts';
export { isWritten, spellingOf } from './flow/places.ts';
export { bindingsFor, thisTypeOf } from './generics.ts';
export { classesHeldBy } from './held-classes.ts';
export { Inference } from './inference.ts';
export { bindsCallee, maySee, methodOn, propertyOn, visibleMember } from './members.ts';
export { describeType, identityOf, isSameType } from './model/describe.ts';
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
  ANY_ITERABLE,
  ANY_OBJECT,
  ARRAY_KEY,
  arrayOf,
  BOOL,
  CALLABLE,
  FALSE,
  FLOAT,
  INT,
  isOpen,
  isScalar,
  listOf,
  literalOf,
  MIXED,
  membersOf,
  NEVER,
  NULL,
  NUMBER,
  objectOf,
  RESOURCE,
  SCALAR,
  STRING,
  shapeOf,
  stringValueOf,
  TRUE,
  UNKNOWN,
} from './model/type.ts';
export { flattenArrays, generalize, mapUnion, union, unionOf, withoutNull } from './model/union.ts';
export type { ProviderContext, Stubs, Surroundings, TypeProvider } from './provider.ts';
export type { CallNode, CallTarget, MethodTarget, Reach } from './reach.ts';
export {
  argumentListOf,
  callableArgumentsOf,
  callOf,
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
export type { Candidates } from './references.ts';
export {
  callablesNaming,
  callsOf,
  fetchesOf,
  propertiesReachedBy,
  relativesOf,
} from './references.ts';
export { contains, isNullable } from './relations.ts';
export { substitute } from './substitute.ts';
export { TypeSystem } from './type-system.ts';
export { phpFilesAccessing, phpFilesWithWord } from './word-search.ts';
