/**
 * The type that is declared where a value goes: for a parameter, a return value or a property.
 *
 * Type inference is slow, so these functions use declarations wherever that is enough.
 */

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
import { hasListOrShape } from './defects.ts';

type AnalysisWithSelection = FileAnalysis & Pick<RuleSetup<unknown>, 'isNamed'>;

/**
 * The type of the parameter that receives an argument. A parameter by reference gives none, since
 * the caller may pass an empty array to have it filled.
 */
export function expectedArgumentType(
  analysis: AnalysisWithSelection,
  call: CallNode,
  argument: Argument,
): Type | undefined {
  const { types } = analysis;
  if (call.kind === 'methodCall' && !mayExpectListOrShape(analysis, call)) return undefined;
  const reach = types.reachOf(call);
  // PHP's built-in functions accept more than their stubs declare.
  if (!reach.isComplete || reach.targets.some(isBuiltin)) return undefined;
  const parameters = parametersFor(types, reach, argument);
  if (parameters.length === 0 || parameters.some(({ isReference }) => isReference))
    return undefined;
  return union(...parameters.map(({ type }) => type));
}

/**
 * A cheap test of whether the called method has a `list` or a shape among its parameters. Where no
 * declaration gives the object's type, as in `$a->b()->c([])`, finding the method takes type
 * inference. That is too slow for a default run, and is done only if the user named this rule.
 */
function mayExpectListOrShape(analysis: AnalysisWithSelection, call: MethodCall): boolean {
  const { system } = analysis.types;
  const receiver = declaredTypeOf(analysis, call.object);
  if (!receiver || call.name.kind !== 'identifier') return analysis.isNamed;
  const name = call.name.text;
  return membersOf(receiver).some((member) => {
    const method = methodOn(system, member, name, undefined)?.method;
    const parameters = method ? signatureOfMethod(system, method).parameters : [];
    return parameters.some(({ type }) => hasListOrShape(type));
  });
}

/**
 * The type of an expression where it needs no inference: `$this`, `$this->mailer`, a parameter,
 * `new Mailer()`, or a variable that is assigned `new Mailer()`.
 */
function declaredTypeOf(analysis: FileAnalysis, value: Expression): Type | undefined {
  if (value.kind === 'new' && value.class.kind === 'name')
    return analysis.types.classTypeOf(value.class);
  if (value.kind === 'propertyFetch' && isPropertyOfThis(value))
    return ownPropertyType(analysis, value, value.name);
  if (value.kind !== 'variable') return undefined;
  if (isThis(value)) return relativeClassType('static', analysis.types.classAt(value));
  for (const { parent } of occurrencesOfVariable(scopeOfVariable(value), value.name)) {
    if (parent?.kind === 'assignment' && parent.value.kind === 'new')
      return declaredTypeOf(analysis, parent.value);
  }
  return enclosingSignature(analysis, value)?.parameters.find(({ name }) => name === value.name)
    ?.type;
}

function isBuiltin(target: CallTarget): boolean {
  const place = target.kind === 'function' ? target.place : target.method?.owner.place;
  return place?.origin === 'builtin';
}

/** The signature of the method or named function that contains the node. */
export function enclosingSignature(
  { file, symbols, types }: FileAnalysis,
  node: Node,
): Signature | undefined {
  const enclosing = enclosingFunction(node);
  if (enclosing?.kind === 'method')
    return signatureOfMethod(types.system, symbols.methodOf(enclosing, file));
  const found =
    enclosing?.kind === 'function' ? symbols.findFunction(enclosing.fullName) : undefined;
  return found && signatureOfFunction(types.system, found.summary);
}

/** The type that a parameter's default value must fit. */
export function declaredParameterType(analysis: FileAnalysis, node: Parameter): Type | undefined {
  const parameters = node.isReference ? [] : enclosingSignature(analysis, node)?.parameters;
  return parameters?.find(({ name }) => name === node.name.text)?.type;
}

/** The type of a property of the class that contains the node `at`. */
export function ownPropertyType(
  { types }: FileAnalysis,
  at: Node,
  name: Identifier,
): Type | undefined {
  const property = types.classAt(at)?.properties.find(name.text);
  return property && typeOfProperty(types.system, property);
}

/** The declared type of the left side of an assignment, if that is a property. */
export function expectedAssignmentType(
  analysis: FileAnalysis,
  target: Expression,
): Type | undefined {
  if (target.kind === 'propertyFetch' && isPropertyOfThis(target))
    return ownPropertyType(analysis, target, target.name);
  if (target.kind !== 'propertyFetch' && target.kind !== 'staticPropertyFetch') return undefined;
  const { types } = analysis;
  const owner =
    target.kind === 'propertyFetch' ? types.of(target.object) : types.classTypeOf(target.class);
  if (owner.kind !== 'object' || target.name.kind !== 'identifier') return undefined;
  const property = types.system.symbols.findClass(owner.name)?.properties.find(target.name.text);
  return property && typeOfProperty(types.system, property);
}

/**
 * Whether this is `$this->name` directly in a method. A closure could be bound to another object.
 */
function isPropertyOfThis(node: PropertyFetch): node is PropertyFetch & { name: Identifier } {
  const isInMethod = enclosingFunction(node)?.kind === 'method';
  return isThis(node.object) && node.name.kind === 'identifier' && isInMethod;
}
