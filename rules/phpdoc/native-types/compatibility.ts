/** Whether PHP would still load the code, were a slot to have this native type. */

import type { FileAnalysis } from '#analysis';
import { type ClassInfo, isPromoted, type MethodInfo, overriddenBy } from '#symbols';
import {
  type Expression,
  hasModifier,
  isConstructor,
  isThis,
  type Node,
  type PropertyList,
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
import type { Slot } from '../docblocks/model.ts';
import { bodyAllows, fitsResult } from './return-compatibility.ts';

export function fitsNatively(analysis: FileAnalysis, slot: Slot, type: Type): boolean {
  const { owner } = slot;
  const self = analysis.types.classAt(owner);
  // What a trait's member must agree with depends on each class that takes it.
  if (owner.kind !== 'function' && (!self?.isComplete || self.kind === 'trait')) return false;
  // PHP prescribes the signatures of magic methods.
  const isMagic = owner.kind === 'method' && owner.name.text.startsWith('__');
  if (isMagic && !(isConstructor(owner) && slot.kind === 'parameter')) return false;
  const method = owner.kind === 'method' ? self?.methods.own(owner.name.text) : undefined;
  if (slot.kind === 'return')
    return (
      bodyAllows(analysis, slot.owner, type) && (!method || fitsResult(analysis, method, type))
    );
  if (membersOf(type).some(isOnlyForResults) || type.kind === 'never') return false;
  if (slot.kind === 'variable')
    return owner.kind === 'propertyList' && fitsPropertyList(analysis, owner, type);
  const { parameter, position } = slot;
  // A variable that is passed to be filled is still null.
  if (parameter.isReference || !takesDefault(analysis, type, parameter.default)) return false;
  if (
    isPromoted(parameter) &&
    !fitsProperty(analysis, self as ClassInfo, parameter.name.text, type)
  )
    return false;
  return !method || fitsParameter(analysis, method, position, type);
}

function isOnlyForResults(type: Type): boolean {
  return type.kind === 'void' || (type.kind === 'object' && type.isStatic === true);
}

function takesDefault({ types }: FileAnalysis, type: Type, value: Expression | null): boolean {
  const taken = membersOf(type).some(({ kind }) => kind === 'float') ? union(type, INT) : type;
  return !value || isSupertypeOf(types.system, taken, types.guaranteed.of(value)) === 'yes';
}

/** No method may take less than one that it stands for, in its class or in one that inherits it. */
function fitsParameter(
  { symbols }: FileAnalysis,
  method: MethodInfo,
  position: number,
  type: Type,
): boolean {
  const heirs = symbols
    .descendantsOf(method.owner)
    .filter(({ methods }) => !methods.own(method.name));
  const demanded = heirs.flatMap(({ ancestors, methods }) => [
    ...ancestors.flatMap((above) => (above.isInterface && above.methods.own(method.name)) || []),
    ...methods.offeredByTraits.filter(({ name }) => name === method.name),
  ]);
  const agrees = ({ summary, owner }: MethodInfo) => {
    const parameter =
      summary.parameters[position] ?? summary.parameters.find(({ isVariadic }) => isVariadic);
    if (summary === method.summary || !parameter) return true;
    return isSameType(typeOfNative(parameter.type, owner), type);
  };
  const isKnown = heirs.every(({ isComplete }) => isComplete);
  return isKnown && [...overriddenBy(method), ...demanded].every(agrees);
}

function fitsPropertyList(analysis: FileAnalysis, list: PropertyList, type: Type): boolean {
  const [property, ...others] = list.properties;
  if (!property || others.length > 0 || list.hooks.length > 0) return false;
  const name = property.name.text;
  const hasValue = property.default || isNullable(type) || isSetByConstructor(list, name);
  return (
    !!hasValue &&
    takesDefault(analysis, type, property.default) &&
    fitsProperty(analysis, analysis.types.classAt(list) as ClassInfo, name, type)
  );
}

/** A typed property has no value until it is given one, and reading it then throws. */
function isSetByConstructor(list: PropertyList, name: string): boolean {
  const members =
    list.parent?.kind === 'class' && !hasModifier(list, 'static') ? list.parent.members : [];
  const sets = (node: Node) => {
    const value = node.kind === 'expressionStatement' ? node.expression : undefined;
    const target =
      value?.kind === 'assignment' && value.operator === '=' ? value.target : undefined;
    if (target?.kind !== 'propertyFetch' || !isThis(target.object)) return false;
    return target.name.kind === 'identifier' && target.name.text === name;
  };
  return members.some(
    (member) =>
      member.kind === 'method' && isConstructor(member) && member.body?.statements.some(sets),
  );
}

/** All declarations of a property must have the very same type, and none can be `callable`. */
function fitsProperty({ symbols }: FileAnalysis, owner: ClassInfo, name: string, type: Type) {
  const relatives = [...owner.ancestors, ...owner.allTraits, ...symbols.descendantsOf(owner)];
  const isAlone = relatives.every((info) => info.knowsOwnMembers && !info.properties.own(name));
  return isAlone && !membersOf(type).some(({ kind }) => kind === 'callable');
}
