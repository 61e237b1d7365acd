/** Finds the method, function or other piece of code that a node belongs to. */
import {
  type ClassDeclaration,
  type Constant,
  type EnumCase,
  enclosingClass,
  type FunctionDeclaration,
  type Method,
  type Node,
  type Parameter,
  type PhpFile,
  type Program,
  type Property,
} from '#syntax';
import type { User } from './use.ts';

/** The node that declares a member. A `Parameter` here is a promoted property. */
export type MemberNode = Method | Property | Parameter | Constant | EnumCase;

export type UserNode = MemberNode | FunctionDeclaration | ClassDeclaration | Program;

const KINDS = {
  method: 'method',
  function: 'function',
  property: 'property',
  parameter: 'property',
  constant: 'constant',
  enumCase: 'constant',
  class: 'class',
  program: 'file',
} as const;

export function userNodeOf(node: Node): UserNode {
  const above = node.parent;
  if (!above) return node as Program;
  switch (above.kind) {
    case 'method':
    case 'function':
    case 'property':
    case 'enumCase':
      return above;
    case 'parameter':
      return node.kind === 'hook' ? above : userNodeOf(above);
    case 'propertyList':
      return above.properties[0] as Property;
    case 'constant':
      return above.parent?.parent?.kind === 'class' ? above : userNodeOf(above);
    case 'class':
      return node.kind === 'argumentList' ? userNodeOf(above) : above;
    default:
      return userNodeOf(above);
  }
}

export function userOf(node: UserNode, file: PhpFile): User {
  const owner = node.kind === 'class' ? node : enclosingClass(node);
  const label = node.kind === 'program' ? node : (node.name ?? node);
  return {
    kind: KINDS[node.kind],
    class: node.kind === 'function' ? null : (owner?.fullName ?? null),
    name: nameOf(node),
    namespace: file.scopeAt(node.start).namespace,
    line: file.lineOf(label.start),
    uses: [],
  };
}

/** The method, function or other piece of code that contains a node. Its `uses` are left empty. */
export function userAround(node: Node, file: PhpFile): User {
  return userOf(userNodeOf(node), file);
}

function nameOf(node: UserNode): string | null {
  if (node.kind === 'class' || node.kind === 'program') return null;
  return node.kind === 'function' ? node.fullName : node.name.text;
}
