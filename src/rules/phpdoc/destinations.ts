/** The type that is declared where a value goes, found with as little inference as will do. */
import type {
  Argument,
  Expression,
  Identifier,
  MethodCall,
  Node,
  Parameter,
  PropertyFetch,
} from '../../syntax/nodes.ts';
import { enclosingFunction, isThis } from '../../syntax/queries.ts';
import { parameterFor } from '../../types/arguments.ts';
import {
  signatureOfFunction,
  signatureOfMethod,
  typeOfProperty,
} from '../../types/declared/signatures.ts';
import type { Signature, Type } from '../../types/model/type.ts';
import { unionOf } from '../../types/model/union.ts';
import {
  argumentListOf,
  type CallNode,
  type CallTarget,
  parametersFor,
} from '../../types/reach.ts';
import type { FileAnalysis } from '../rule.ts';

/** Nothing for a parameter by reference, which may be there only to be filled. */
export function parameterType(
  { types }: FileAnalysis,
  call: CallNode,
  argument: Argument,
): Type | undefined {
  if (call.kind === 'methodCall' && isOwnMember(call)) {
    const method = types.classAt(call)?.methods.find(call.name.text);
    const parameters = method ? signatureOfMethod(types.system, method).parameters : [];
    const position = argumentListOf(call)?.items.indexOf(argument) ?? 0;
    const parameter = parameterFor(parameters, argument, position);
    return parameter?.isReference ? undefined : parameter?.type;
  }
  const reach = types.reachOf(call);
  // PHP's own functions take more than their stubs say.
  if (!reach.isComplete || reach.targets.some(isBuiltin)) return undefined;
  const parameters = parametersFor(types, reach, argument);
  if (parameters.length === 0 || parameters.some(({ isReference }) => isReference))
    return undefined;
  return unionOf(parameters.map(({ type }) => type));
}

function isBuiltin(target: CallTarget): boolean {
  const place = target.kind === 'function' ? target.place : target.method?.owner.place;
  return place?.origin === 'builtin';
}

/** Of the method or the named function that holds the node. */
export function signatureAround(
  { file, symbols, types }: FileAnalysis,
  node: Node,
): Signature | undefined {
  const holder = enclosingFunction(node);
  if (holder?.kind === 'method')
    return signatureOfMethod(types.system, symbols.methodOf(holder, file));
  const found = holder?.kind === 'function' ? symbols.findFunction(holder.fullName) : undefined;
  return found && signatureOfFunction(types.system, found.summary);
}

export function declaredParameterType(analysis: FileAnalysis, node: Parameter): Type | undefined {
  const parameters = node.isReference ? [] : signatureAround(analysis, node)?.parameters;
  return parameters?.find(({ name }) => name === node.name.text)?.type;
}

/** Of a property of the class whose code this is. */
export function propertyType(
  { types }: FileAnalysis,
  at: Node,
  name: Identifier,
): Type | undefined {
  const property = types.classAt(at)?.properties.find(name.text);
  return property && typeOfProperty(types.system, property);
}

export function assignedType(analysis: FileAnalysis, target: Expression): Type | undefined {
  if (target.kind === 'propertyFetch' && isOwnMember(target))
    return propertyType(analysis, target, target.name);
  if (target.kind !== 'propertyFetch' && target.kind !== 'staticPropertyFetch') return undefined;
  const { types } = analysis;
  const owner =
    target.kind === 'propertyFetch' ? types.of(target.object) : types.classTypeOf(target.class);
  if (owner.kind !== 'object' || target.name.kind !== 'identifier') return undefined;
  const property = types.system.symbols.findClass(owner.name)?.properties.find(target.name.text);
  return property && typeOfProperty(types.system, property);
}

/** `$this->name`, outside a closure, which could be bound to another object. */
function isOwnMember<Access extends MethodCall | PropertyFetch>(
  node: Access,
): node is Access & { name: Identifier } {
  const isInMethod = enclosingFunction(node)?.kind === 'method';
  return isThis(node.object) && node.name.kind === 'identifier' && isInMethod;
}
