/** The declared types of functions, methods and properties: native ones, refined by docblocks. */

import {
  type ClassInfo,
  type FunctionSummary,
  type MethodInfo,
  overriddenBy,
  type PropertyInfo,
  type SignatureSummary,
} from '#symbols';
import { asInheritedBy } from '../generics.ts';
import {
  FALSE,
  isMixedOrUnknown,
  NEVER,
  NULL,
  type ParameterType,
  type Signature,
  type Type,
  UNKNOWN,
} from '../model/type.ts';
import { union } from '../model/union.ts';
import { refineNativeType, subtract } from '../set-operations.ts';
import type { TypeSystem } from '../type-system.ts';
import { docContextOfClass } from './class-docs.ts';
import { typeOfDoc } from './doc-types.ts';
import { docOfFunction, docOfMember, tagValuesOf } from './docs.ts';
import { typeOfNative } from './native-types.ts';
import { mergedDocOf, readSignatureDoc, type SignatureDoc } from './signature-docs.ts';
import { typeOfValue } from './value-types.ts';

export const UNKNOWN_SIGNATURE: Signature = { parameters: [], returnType: UNKNOWN };

/**
 * The signature as the declaring class sees it: that class's templates, and `static`, are not
 * filled in yet. `methodOn` fills them in for a receiver.
 */
export function signatureOfMethod(system: TypeSystem, method: MethodInfo): Signature {
  return system.remember(readMethod, method, UNKNOWN_SIGNATURE);
}

function readMethod(system: TypeSystem, method: MethodInfo): Signature {
  const signature = buildSignature(
    system,
    method.summary,
    mergedDocOf(system, method),
    method.owner,
  );
  if (signature.returnType.kind !== 'unknown' || !system.trustsDocs) return signature;
  const typed = overriddenBy(method).find(({ summary }) => summary.returnType);
  return typed
    ? { ...signature, returnType: typeOfNative(typed.summary.returnType, typed.owner) }
    : signature;
}

export function signatureOfFunction(system: TypeSystem, summary: FunctionSummary): Signature {
  return system.remember(readFunction, summary, UNKNOWN_SIGNATURE);
}

function readFunction(system: TypeSystem, summary: FunctionSummary): Signature {
  const { tags, scope } = docOfFunction(system, summary);
  const context = { system, scope, self: undefined, writtenIn: undefined, templates: [] };
  const doc = readSignatureDoc(tags, summary.parameters, summary.name, context);
  return buildSignature(system, summary, doc, undefined);
}

export function buildSignature(
  system: TypeSystem,
  summary: Pick<SignatureSummary, 'parameters' | 'returnType'>,
  doc: SignatureDoc,
  self: ClassInfo | undefined,
): Signature {
  const parameters = summary.parameters.map((parameter, index): ParameterType => {
    const { name, isReference, isVariadic } = parameter;
    const documented = doc.parameters[index];
    const declared = refineNativeType(system, typeOfNative(parameter.type, self), documented?.type);
    return {
      name,
      type:
        parameter.default?.kind === 'null' && !isMixedOrUnknown(declared)
          ? union(declared, NULL)
          : declared,
      isOptional: parameter.default !== null || isVariadic,
      isReference,
      isVariadic,
      defaultType: parameter.default ? typeOfValue(system, parameter.default) : undefined,
      outType: documented?.outType,
      closureThis: documented?.closureThis,
    };
  });
  const nativeReturnType = typeOfNative(summary.returnType, self);
  const { templates, assertions, selfOut } = doc;
  return {
    parameters,
    returnType: subtract(
      system,
      refineNativeType(system, nativeReturnType, doc.returnType),
      ignoredResults(doc),
    ),
    takesNoNames: doc.tagNames.includes('no-named-arguments'),
    nativeReturnType,
    templates,
    assertions,
    selfOut,
  };
}

function ignoredResults({ tagNames }: SignatureDoc): Type {
  return union(
    tagNames.includes('ignore-nullable-return') ? NULL : NEVER,
    tagNames.includes('ignore-falsable-return') ? FALSE : NEVER,
  );
}

/** The declared type of a property. The templates of its class are not filled in yet. */
export function typeOfProperty(system: TypeSystem, property: PropertyInfo): Type {
  return system.remember(readProperty, property, UNKNOWN);
}

function readProperty(system: TypeSystem, property: PropertyInfo): Type {
  return refineNativeType(
    system,
    typeOfNative(property.summary.type, property.owner),
    documentedTypeOf(system, property),
  );
}

/**
 * The type that docblocks give a property: its own `@var`, the constructor's `@param` if it is
 * promoted, or else the parent's.
 */
function documentedTypeOf(system: TypeSystem, property: PropertyInfo): Type | undefined {
  const { owner, writtenIn, name } = property;
  const { tags, scope } = docOfMember(system, property);
  const written = tagValuesOf(tags, 'variable', 'var').find(
    ({ variable }) => !variable || variable.name === name,
  )?.type;
  const inTermsOfOwner = (type: Type | undefined, source: ClassInfo) =>
    type && source !== owner ? asInheritedBy(system, owner, source, type) : type;
  if (written)
    return inTermsOfOwner(
      typeOfDoc(written, { ...docContextOfClass(system, writtenIn), scope, self: owner }),
      writtenIn,
    );
  const promoting = property.summary.isPromoted ? writtenIn.methods.own('__construct') : undefined;
  if (promoting) {
    const position = promoting.summary.parameters.findIndex((parameter) => parameter.name === name);
    const type = mergedDocOf(system, promoting).parameters[position]?.type;
    if (type) return inTermsOfOwner(type, writtenIn);
  }
  return inheritedPropertyTypeOf(system, owner, name)?.type;
}

/**
 * The documented type of the parent's property of this name, with its templates filled in: `T` is
 * `User` in a class with `@extends Repository<User>`.
 */
export function inheritedPropertyTypeOf(
  system: TypeSystem,
  owner: ClassInfo,
  name: string,
): { from: PropertyInfo; type: Type } | undefined {
  const from = owner.parent?.properties.find(name);
  if (!from || from.visibility === 'private') return undefined;
  const type = documentedTypeOf(system, from);
  return type && { from, type: asInheritedBy(system, owner, from.owner, type) };
}
