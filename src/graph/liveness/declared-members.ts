/** The members that a file declares, as the dead-code analysis needs them. */
import type { ClassInfo, Symbols } from '#symbols';
import {
  type ClassDeclaration,
  descendantsOf,
  foldCase,
  type Hook,
  hasModifier,
  isConstructor,
  isFunctionLike,
  isThis,
  type Method,
  type Parameter,
  type Property,
  type PropertyList,
  type Range,
} from '#syntax';
import type { FileTypes } from '#types';
import { type MemberKind, memberKeyOf, spellingOf } from '../usage/members.ts';
import type { MemberNode } from '../users.ts';

/** Its range is that of its name. */
export interface DeclaredMember extends Range {
  key: string;
  kind: MemberKind;
  className: string;
  name: string;
  /** It counts as used, whatever the code does. */
  isEntry?: true;
  /** A property that is right never to be read, or never to be written. */
  optionalAccess?: 'read' | 'write';
}

const KINDS = {
  method: 'method',
  constant: 'constant',
  enumCase: 'enumCase',
  property: 'property',
  parameter: 'property',
} as const;

export function memberNodesOf(owner: ClassDeclaration): MemberNode[] {
  return owner.members.flatMap((member): MemberNode[] => {
    if (member.kind === 'propertyList') return member.properties;
    if (member.kind === 'constantList') return member.constants;
    if (member.kind === 'method') return [member, ...promotedParametersOf(member)];
    return member.kind === 'enumCase' ? [member] : [];
  });
}

export function promotedParametersOf(method: Method): Parameter[] {
  return method.parameters.filter(({ modifiers, hooks }) => modifiers.length + hooks.length > 0);
}

export function keyOfNode(node: MemberNode, className: string): string {
  return memberKeyOf(KINDS[node.kind], className, node.name.text);
}

export function memberLabelOf({ kind, className, name }: DeclaredMember): string {
  return `${className}::${spellingOf(kind, name)}`;
}

export function declaredIn(types: FileTypes, owner: ClassDeclaration): DeclaredMember[] {
  const { symbols } = types.system;
  const info = symbols.classOf(owner, types.file);
  // Of a class that is declared twice, no use says which declaration it means.
  const isAnalyzable = owner.name !== null && symbols.findClass(info.name) === info;
  return memberNodesOf(owner).map((node) => {
    const { start, end, text } = node.name;
    const optionalAccess =
      node.kind === 'property' || node.kind === 'parameter'
        ? optionalAccessOf(symbols, node, info)
        : undefined;
    const isEntry = !isAnalyzable || (node.kind === 'method' && isCalledByPhp(node, info));
    return {
      key: keyOfNode(node, info.name),
      kind: KINDS[node.kind],
      className: String(info),
      name: text,
      start,
      end,
      ...(isEntry && { isEntry }),
      ...(optionalAccess && { optionalAccess }),
    };
  });
}

/** Magic methods, and those that are there to forbid or to demand something. */
function isCalledByPhp(method: Method, owner: ClassInfo): boolean {
  if (owner.kind === 'trait' && !method.body) return true;
  const name = foldCase(method.name.text);
  if (!isConstructor(method) && name !== '__clone') return name.startsWith('__');
  return hasModifier(method, 'private') && method.parameters.length === 0;
}

function optionalAccessOf(
  symbols: Symbols,
  node: Property | Parameter,
  owner: ClassInfo,
): DeclaredMember['optionalAccess'] {
  const holder = node.kind === 'parameter' ? node : (node.parent as PropertyList);
  if (node.default || owner.isInterface || hasModifier(holder, 'abstract')) return 'write';
  // A subclass that declares it again can give it a default.
  if (
    symbols
      .descendantsOf(owner)
      .some(({ summary }) => summary.properties.some(({ name }) => name === node.name.text))
  )
    return 'write';
  const [hook, other] = holder.hooks;
  if (!hook || other || node.kind === 'parameter' || isBacked(hook, node.name.text))
    return undefined;
  return foldCase(hook.name.text) === 'get' ? 'write' : 'read';
}

/** Whether the hook gives its property a stored value. */
function isBacked(hook: Hook, name: string): boolean {
  if (foldCase(hook.name.text) === 'set' && hook.body?.kind !== 'block') return true;
  return descendantsOf(hook, (node) => node === hook || !isFunctionLike(node)).some(
    (node) =>
      node.kind === 'propertyFetch' &&
      isThis(node.object) &&
      node.name.kind === 'identifier' &&
      node.name.text === name,
  );
}
