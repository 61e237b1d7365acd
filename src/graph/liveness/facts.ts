/**
 * What the dead-code analysis keeps of one file: the members that it declares, and the uses that
 * its code and the usage providers make.
 */
import { type ClassDeclaration, enclosing, foldCase, type Node } from '#syntax';
import type { FileTypes } from '#types';
import { targetsIn } from '../collect-uses.ts';
import type { Target } from '../targets.ts';
import { writeKeyOf } from '../usage/members.ts';
import { isDescribedByData, usagesAt } from '../usage/node-usages.ts';
import type { FileUsageContext, Usage, UsageProvider } from '../usage/provider.ts';
import type { User } from '../use.ts';
import { type UserNode, userNodeOf, userOf } from '../users.ts';
import {
  type DeclaredMember,
  declaredIn,
  keyOfNode,
  promotedParametersOf,
} from './declared-members.ts';
import { usagesInDocblock } from './docblock-usages.ts';
import { type NameMention, nameMentionsIn } from './name-mentions.ts';

export interface MemberUsage extends Usage {
  provider?: string;
  /**
   * The class or trait that declares the member. This matters for a private member, which a lookup
   * from the receiver's class would not find.
   */
  writtenIn?: string | undefined;
  isIncidental?: true;
}

export interface FoundUse extends MemberUsage {
  line: number;
}

/** A method, hook or other piece of code. Its uses count only while it is alive itself. */
export interface CodeUnit extends Omit<User, 'uses'> {
  /**
   * The key of the member that this code belongs to. `null` for code that is always alive, such as
   * a function.
   */
  owner: string | null;
  uses: FoundUse[];
}

export interface LivenessFacts {
  members: DeclaredMember[];
  units: CodeUnit[];
  nameMentions: NameMention[];
}

export function livenessFactsOf(
  context: FileUsageContext,
  providers: readonly UsageProvider[],
): LivenessFacts {
  const { types } = context;
  const { file } = types;
  const units = new Map<Node, CodeUnit>();
  const targetsByNode = targetsIn(types);
  const providersOfAnyNode = providers.filter(({ usesAt }) => usesAt);
  for (const node of file.nodes) {
    if (node.kind === 'identifier' || node.kind === 'name' || node.kind === 'variable') continue;
    const targets = targetsByNode.get(node) ?? [];
    const uses = ownUsesAt(node, types, targets);
    for (const provider of isDescribedByData(node) ? providers : providersOfAnyNode) {
      const usages = usagesAt(provider, node, context, targets);
      if (usages) for (const usage of usages) uses.push({ provider: provider.name, ...usage });
    }
    if (uses.length === 0) continue;
    const user = node.kind === 'method' || node.kind === 'class' ? node : userNodeOf(node);
    const hook = user.kind === 'method' ? undefined : enclosing(node, 'hook');
    const unit = units.get(hook ?? user) ?? codeUnitOf(context, user, hook?.name.text);
    units.set(hook ?? user, unit);
    const line = file.lineOf(node.start);
    for (const use of uses) unit.uses.push(Object.assign(use, { line }));
  }
  const members = file.declarations.flatMap((node) =>
    node.kind === 'class' ? declaredIn(types, node) : [],
  );
  // V8 leaves spare room in an array that has grown, and a project has very many of these.
  for (const unit of units.values()) unit.uses = unit.uses.slice();
  return { members, units: [...units.values()], nameMentions: nameMentionsIn(file) };
}

function codeUnitOf(
  { types }: FileUsageContext,
  node: UserNode,
  hookName: string | undefined,
): CodeUnit {
  const user = userOf(node, types.file);
  const isMember = node.kind !== 'program' && node.kind !== 'class' && node.kind !== 'function';
  const key = isMember && user.class ? keyOfNode(node, user.class) : null;
  return {
    ...user,
    owner: key && foldCase(hookName ?? '') === 'set' ? writeKeyOf(key) : key,
    uses: [],
  };
}

/** The uses that a node makes in its code and its docblock, without any provider. */
function ownUsesAt(node: Node, types: FileTypes, targets: readonly Target[]): MemberUsage[] {
  const uses = targets.flatMap((target) => useOf(target, node));
  if ('doc' in node && node.doc) uses.push(...usagesInDocblock(types, node, node.doc));
  if (node.kind === 'method') {
    const owner = (node.parent as ClassDeclaration).fullName;
    for (const { name } of promotedParametersOf(node))
      uses.push({ kind: 'property', class: owner, name: name.text, access: 'write' });
  }
  return uses;
}

function useOf(target: Target, node: Node): MemberUsage[] {
  const { kind, form, name, receiver, isIncidental } = target;
  if (kind === 'function') return [];
  const writtenIn = target.trait ?? target.declaring;
  // A DI container that is given `[A::class, 'm']` may call `m()` on a subclass of `A`.
  const isByClassName = node.kind === 'array' && node.items[0]?.value.kind !== 'new';
  // Reflection can evaluate the default in `f($a = new A())` even though nothing calls `f()`.
  const isEntry = form === 'new' && node.parent?.kind === 'parameter';
  // The line is set later. With its place made here, V8 needs no second object to hold it.
  const use: FoundUse = {
    kind,
    class: receiver,
    name,
    isExact: target.isExact && !isByClassName,
    line: 0,
    writtenIn: writtenIn ?? undefined,
  };
  if (kind === 'property') use.access = form === 'write' ? 'write' : 'read';

  if (isIncidental) use.isIncidental = true;
  if (isEntry) use.isEntry = true;
  return [use];
}
