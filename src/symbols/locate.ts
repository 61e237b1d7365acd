/**
 * Finds the syntax node that declares a symbol. A summary holds no offsets, so the file is parsed.
 */
import { type Sources, Unreadable } from '#project';
import {
  type ClassDeclaration,
  type FunctionDeclaration,
  isConstructor,
  type Method,
  type Parameter,
  type PhpFile,
  type PropertyList,
  sameName,
} from '#syntax';
import type { ClassInfo } from './class-info.ts';
import type { MethodInfo, PropertyInfo } from './member.ts';
import type { FunctionInfo } from './symbols.ts';

export interface Located<Found> {
  file: PhpFile;
  node: Found;
}

export function locateClass(
  sources: Sources,
  info: ClassInfo,
): Located<ClassDeclaration> | undefined {
  const file = info.place.path === null ? undefined : sources.open(info.place.path);
  if (!file || file instanceof Unreadable) return undefined;
  const nodes = file.declarations.filter((node) => node.kind === 'class' && info.is(node.fullName));
  return nodes.length === 1 ? { file, node: nodes[0] as ClassDeclaration } : undefined;
}

export function locateMethod(sources: Sources, method: MethodInfo): Located<Method> | undefined {
  const owner = locateClass(sources, method.writtenIn);
  const node =
    owner && methodsOf(owner.node).find(({ name }) => sameName(name.text, method.summary.name));
  return node && { file: owner.file, node };
}

export function locateProperty(
  sources: Sources,
  property: PropertyInfo,
): Located<PropertyList | Parameter> | undefined {
  const owner = locateClass(sources, property.writtenIn);
  if (!owner) return undefined;
  const isNamed = ({ name }: { name: { text: string } }) => name.text === property.name;
  const node = property.summary.isPromoted
    ? methodsOf(owner.node).find(isConstructor)?.parameters.find(isNamed)
    : owner.node.members
        .filter((member) => member.kind === 'propertyList')
        .find((list) => list.properties.some(isNamed));
  return node && { file: owner.file, node };
}

function methodsOf(declaration: ClassDeclaration): Method[] {
  return declaration.members.filter((member) => member.kind === 'method');
}

export function locateFunction(
  sources: Sources,
  { name, place }: FunctionInfo,
): Located<FunctionDeclaration> | undefined {
  const file = place.path === null ? undefined : sources.open(place.path);
  if (!file || file instanceof Unreadable) return undefined;
  const node = file.nodesOf('function').find(({ fullName }) => sameName(fullName, name));
  return node && { file, node };
}
