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

/** A member as plain data. The range is that of its name. */
export interface DeclaredMember extends Range {
  key: string;
  kind: MemberKind;
  className: string;
  name: string;
  /** An entry point, such as `__toString()`: it counts as used even if no code calls it. */
  isEntry?: true;
  /**
   * The access that a property may lack without being dead. `private int $limit = 10;` needs no
   * write.
   */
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
  // If a class is declared twice, we cannot tell which declaration a use means, so none is dead.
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

/**
 * Magic methods, and methods that exist only to forbid or require something:
 * `private function __construct() {}`, `private function __clone() {}`, or a trait's abstract
 * method.
 */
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
  // A subclass that redeclares the property can give it a default value.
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

/**
 * Whether a property hook uses `$this->name`, which makes the property backed rather than virtual.
 */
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
