/**
 * Decides whether a parameter, a property or a return value can be given a native type without PHP
 * refusing to load the class, or the code plainly failing.
 */

import type { FileAnalysis } from '#analysis';
import { type ClassInfo, isPromoted, type MethodInfo, overriddenBy } from '#symbols';
import {
  descendantsOf,
  type Expression,
  hasModifier,
  isConstructor,
  isThis,
  type Node,
  type PropertyList,
  propertyNameOf,
} from '#syntax';
import {
  INT,
  isNullable,
  isSameType,
  isSupertypeOf,
  membersOf,
  type Type,
  typeOfNative,
  union,
} from '#types';
import type { TagTarget } from '../docblocks/model.ts';
import { bodyFitsReturnType, fitsReturnHierarchy } from './return-compatibility.ts';

export function canDeclareNativeType(
  analysis: FileAnalysis,
  target: TagTarget,
  type: Type,
): boolean {
  const { owner } = target;
  const self = analysis.types.classAt(owner);
  // A trait's member must agree with the parents of every class that uses the trait.
  if (owner.kind !== 'function' && (!self?.isComplete || self.kind === 'trait')) return false;
  // PHP prescribes the signatures of magic methods.
  const isMagic = owner.kind === 'method' && owner.name.text.startsWith('__');
  if (isMagic && !(isConstructor(owner) && target.kind === 'parameter')) return false;
  const method = owner.kind === 'method' ? self?.methods.own(owner.name.text) : undefined;
  if (target.kind === 'return')
    return (
      bodyFitsReturnType(analysis, target.owner, type) &&
      (!method || fitsReturnHierarchy(analysis, method, type))
    );
  if (membersOf(type).some(isReturnOnlyType) || type.kind === 'never') return false;
  if (target.kind === 'variable')
    return owner.kind === 'propertyList' && fitsPropertyList(analysis, owner, type);
  const { parameter, position } = target;
  // In `parse($text, $result)`, a `$result` that is passed by reference is often still `null`.
  if (parameter.isReference || !acceptsDefault(analysis, type, parameter.default)) return false;
  if (
    isPromoted(parameter) &&
    !fitsProperty(analysis, self as ClassInfo, parameter.name.text, type)
  )
    return false;
  return !method || fitsParameterHierarchy(analysis, method, position, type);
}

/** PHP allows `void` and `static` only as return types. */
function isReturnOnlyType(type: Type): boolean {
  return type.kind === 'void' || (type.kind === 'object' && type.isStatic === true);
}

function acceptsDefault({ types }: FileAnalysis, type: Type, value: Expression | null): boolean {
  const accepted = membersOf(type).some(({ kind }) => kind === 'float') ? union(type, INT) : type;
  return !value || isSupertypeOf(types.system, accepted, types.guaranteed.of(value)) === 'yes';
}

/**
 * A method may not accept less than one that it overrides or implements, so each of those must
 * already have this type. That includes the interfaces and traits of a subclass that inherits the
 * method, as in `class Child extends ThisClass implements Handler {}`.
 */
function fitsParameterHierarchy(
  { symbols }: FileAnalysis,
  method: MethodInfo,
  position: number,
  type: Type,
): boolean {
  const inheritingClasses = symbols
    .descendantsOf(method.owner)
    .filter(({ methods }) => !methods.own(method.name));
  const otherContracts = inheritingClasses.flatMap(({ ancestors, methods }) => [
    ...ancestors.flatMap(
      (ancestor) => (ancestor.isInterface && ancestor.methods.own(method.name)) || [],
    ),
    ...methods.offeredByTraits.filter(({ name }) => name === method.name),
  ]);
  const agrees = ({ summary, owner }: MethodInfo) => {
    const parameter =
      summary.parameters[position] ?? summary.parameters.find(({ isVariadic }) => isVariadic);
    if (summary === method.summary || !parameter) return true;
    return isSameType(typeOfNative(parameter.type, owner), type);
  };
  const isKnown = inheritingClasses.every(({ isComplete }) => isComplete);
  return isKnown && [...overriddenBy(method), ...otherContracts].every(agrees);
}

function fitsPropertyList(analysis: FileAnalysis, list: PropertyList, type: Type): boolean {
  const [property, ...others] = list.properties;
  if (!property || others.length > 0 || list.hooks.length > 0) return false;
  const name = property.name.text;
  const hasValue = property.default || isNullable(type) || isSetByConstructor(list, name);
  return (
    !!hasValue &&
    acceptsDefault(analysis, type, property.default) &&
    fitsProperty(analysis, analysis.types.classAt(list) as ClassInfo, name, type)
  );
}

/**
 * Whether the constructor always runs `$this->name = …;`. An untyped property starts as `null`, but
 * reading a typed one before it is assigned throws.
 */
function isSetByConstructor(list: PropertyList, name: string): boolean {
  const members =
    list.parent?.kind === 'class' && !hasModifier(list, 'static') ? list.parent.members : [];
  const setsProperty = (node: Node) => {
    const value = node.kind === 'expressionStatement' ? node.expression : undefined;
    const target =
      value?.kind === 'assignment' && value.operator === '=' ? value.target : undefined;
    if (target?.kind !== 'propertyFetch' || !isThis(target.object)) return false;
    return target.name.kind === 'identifier' && target.name.text === name;
  };
  // An earlier `return`, or an earlier read, would meet the property before it is set.
  const comesTooEarly = (node: Node) => node.kind === 'return' || propertyNameOf(node) === name;
  return members.some((member) => {
    const statements =
      (member.kind === 'method' && isConstructor(member) && member.body?.statements) || [];
    const position = statements.findIndex(setsProperty);
    return (
      position >= 0 &&
      !statements
        .slice(0, position)
        .flatMap((each) => descendantsOf(each))
        .some(comesTooEarly)
    );
  });
}

/**
 * PHP requires every declaration of a property in a hierarchy to have the very same type, so there
 * must be no other declaration. It also allows no `callable` property.
 */
function fitsProperty({ symbols }: FileAnalysis, owner: ClassInfo, name: string, type: Type) {
  const relatives = [...owner.ancestors, ...owner.allTraits, ...symbols.descendantsOf(owner)];
  const isOnlyDeclaration = relatives.every(
    (info) => info.knowsOwnMembers && !info.properties.own(name),
  );
  return isOnlyDeclaration && !membersOf(type).some(({ kind }) => kind === 'callable');
}
