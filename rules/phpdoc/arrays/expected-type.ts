/** The type that is declared where a value goes, found with as little inference as will do. */

import type { FileAnalysis, RuleSetup } from '#analysis';
import {
  type Argument,
  type Expression,
  enclosingFunction,
  type Identifier,
  isThis,
  type MethodCall,
  type Node,
  occurrencesOfVariable,
  type Parameter,
  type PropertyFetch,
  scopeOfVariable,
} from '#syntax';
import {
  type CallNode,
  type CallTarget,
  membersOf,
  methodOn,
  parametersFor,
  relativeClassType,
  type Signature,
  signatureOfFunction,
  signatureOfMethod,
  type Type,
  typeOfProperty,
  union,
} from '#types';
import { demandsStructure } from './defects.ts';

type Search = FileAnalysis & Pick<RuleSetup<unknown>, 'isNamed'>;

/** Nothing for a parameter by reference, which may be there only to be filled. */
export function parameterType(
  analysis: Search,
  call: CallNode,
  argument: Argument,
): Type | undefined {
  const { types } = analysis;
  if (call.kind === 'methodCall' && !mayDemandStructure(analysis, call)) return undefined;
  const reach = types.reachOf(call);
  // PHP's own functions take more than their stubs say.
  if (!reach.isComplete || reach.targets.some(isBuiltin)) return undefined;
  const parameters = parametersFor(types, reach, argument);
  if (parameters.length === 0 || parameters.some(({ isReference }) => isReference))
    return undefined;
  return union(...parameters.map(({ type }) => type));
}

/** Any other receiver takes a walk of the function, which is too slow for a default run. */
function mayDemandStructure(analysis: Search, call: MethodCall): boolean {
  const { system } = analysis.types;
  const receiver = declaredTypeOf(analysis, call.object);
  if (!receiver || call.name.kind !== 'identifier') return analysis.isNamed;
  const name = call.name.text;
  return membersOf(receiver).some((member) => {
    const method = methodOn(system, member, name, undefined)?.method;
    const parameters = method ? signatureOfMethod(system, method).parameters : [];
    return parameters.some(({ type }) => demandsStructure(type));
  });
}

/** Of `$this`, its property, a parameter, a new object, or a variable that is given one. */
function declaredTypeOf(analysis: FileAnalysis, value: Expression): Type | undefined {
  if (value.kind === 'new' && value.class.kind === 'name')
    return analysis.types.classTypeOf(value.class);
  if (value.kind === 'propertyFetch' && isOwnMember(value))
    return propertyType(analysis, value, value.name);
  if (value.kind !== 'variable') return undefined;
  if (isThis(value)) return relativeClassType('static', analysis.types.classAt(value));
  for (const { parent } of occurrencesOfVariable(scopeOfVariable(value), value.name)) {
    if (parent?.kind === 'assignment' && parent.value.kind === 'new')
      return declaredTypeOf(analysis, parent.value);
  }
  return signatureAround(analysis, value)?.parameters.find(({ name }) => name === value.name)?.type;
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
function isOwnMember(node: PropertyFetch): node is PropertyFetch & { name: Identifier } {
  const isInMethod = enclosingFunction(node)?.kind === 'method';
  return isThis(node.object) && node.name.kind === 'identifier' && isInMethod;
}
