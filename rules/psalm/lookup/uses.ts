/** Finds each place where code uses a class, a function or a member. */

import type { FileAnalysis, Handlers } from '#analysis';
import type { AttributeSummary, ClassInfo, Member, MemberKind, Place } from '#symbols';
import {
  type Expression,
  type Identifier,
  isRelativeClassName,
  type Name,
  type Node,
} from '#syntax';
import { possibleClassesOf, type Type } from '#types';

export interface SymbolUse {
  node: Node;
  /** The used symbol's name, for messages. */
  symbol: string;
  summary: { doc: string | null; attributes: readonly AttributeSummary[] };
  namespace: string;
  /** Where the symbol is declared. */
  place: Place;
  /** For a class, the class itself. For a member, the class on which it is used. */
  receiver?: ClassInfo;
  member?: Member;
}

export function useOfClass(node: Node, info: ClassInfo): SymbolUse {
  const { summary, namespace, place } = info;
  return { node, symbol: `${info}`, summary, namespace, place, receiver: info };
}

interface UseVisitor {
  /**
   * Whether to look at members of this name. Finding a member's class needs type inference, which
   * is slow.
   */
  wantsMember(name: string): boolean;
  wantsClassAt(name: Name): boolean;
  /** Called once for each place. A member of an `A|B` comes as two uses, one for each class. */
  visit(uses: SymbolUse[]): void;
}

export function onSymbolUses({ symbols, types }: FileAnalysis, visitor: UseVisitor): Handlers {
  const visitMember = (node: Node, kind: MemberKind, name: string, owner: () => Type) => {
    if (!visitor.wantsMember(name)) return;
    const uses = possibleClassesOf(types, owner()).flatMap((receiver) => {
      const member = receiver[kind].find(name);
      return member ? useOfMember(node, receiver, member) : [];
    });
    visitor.visit(uses);
  };
  const visitNamed = (name: Identifier | Expression, kind: MemberKind, owner: () => Type) => {
    if (name.kind === 'identifier') visitMember(name, kind, name.text, owner);
  };
  const visitCreation = (created: Name | Expression) =>
    visitMember(created, 'methods', '__construct', () => types.classTypeOf(created));
  return {
    name(node) {
      if (node.role !== 'class' || isRelativeClassName(node.resolved)) return;
      const info = visitor.wantsClassAt(node) && symbols.findClass(node.resolved);
      if (info) visitor.visit([useOfClass(node, info)]);
    },
    call({ callee }) {
      const found = callee.kind === 'name' && symbols.findFunction(callee);
      if (!found) return;
      const { name, summary, place } = found;
      const { namespace } = summary.scope;
      visitor.visit([{ node: callee, symbol: `${name}()`, summary, namespace, place }]);
    },
    new(node) {
      if (node.class.kind !== 'class') visitCreation(node.class);
    },
    attribute: (node) => visitCreation(node.name),
    clone: (node) => visitMember(node, 'methods', '__clone', () => types.of(node.operand)),
    methodCall: (node) => visitNamed(node.name, 'methods', () => types.of(node.object)),
    staticCall: (node) => visitNamed(node.name, 'methods', () => types.classTypeOf(node.class)),
    propertyFetch: (node) => visitNamed(node.name, 'properties', () => types.of(node.object)),
    staticPropertyFetch: (node) =>
      visitNamed(node.name, 'properties', () => types.classTypeOf(node.class)),
    classConstantFetch: (node) =>
      visitNamed(node.name, 'constants', () => types.classTypeOf(node.class)),
  };
}

function useOfMember(node: Node, receiver: ClassInfo, member: Member): SymbolUse {
  const { namespace, place } = member.writtenIn;
  const { summary } = member;
  return { node, symbol: `${member}`, summary, namespace, place, receiver, member };
}
