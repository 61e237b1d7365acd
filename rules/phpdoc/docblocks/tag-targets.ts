/**
 * Pairs the tags of a docblock with the parameters, return value or properties that they describe.
 */
import { nativeTypeText } from '#symbols';
import {
  type ConstantList,
  enclosingClass,
  type Identifier,
  isFunctionLike,
  keywordValue,
  type Node,
  type Parameter,
  type PropertyList,
  type Tag,
} from '#syntax';
import { type DocContext, NULL, sortTagsByPriority, type Type, typeOfNative, union } from '#types';
import type { DocblockInfo, FunctionNode, TagTarget } from './model.ts';
import { variableOf } from './tags.ts';

/** The parts of the declaration that have at least one tag in this docblock. */
export function tagTargetsOf(docblock: DocblockInfo): TagTarget[] {
  docblock.targets ??= findTargets(docblock).filter(({ tags }) => tags.length > 0);
  return docblock.targets;
}

function findTargets({ node: owner, isAttached, tags: unsorted }: DocblockInfo): TagTarget[] {
  if (!isAttached || unsorted.length === 0) return [];
  const tags = sortTagsByPriority(unsorted);
  if (isFunctionNode(owner)) return targetsOfFunction(owner, tags);
  if (owner.kind !== 'propertyList' && owner.kind !== 'constantList' && owner.kind !== 'parameter')
    return [];
  // Above `private $a, $b;`, a `@var` that names no variable describes the first one.
  return declaredBy(owner).map(({ name: { text: name } }, index) => {
    const isAbout = (tag: Tag) => (variableOf(tag) ? variableOf(tag)?.name === name : index === 0);
    const ownTags = tags.filter((tag) => tag.name === 'var' && isAbout(tag));
    return { kind: 'variable', owner, name, native: owner.type, tags: ownTags };
  });
}

function declaredBy(owner: PropertyList | ConstantList | Parameter): { name: Identifier }[] {
  if (owner.kind === 'parameter') return [owner];
  return owner.kind === 'propertyList' ? owner.properties : owner.constants;
}

function targetsOfFunction(owner: FunctionNode, tags: Tag[]): TagTarget[] {
  const parameters = owner.parameters.map((parameter, position): TagTarget => {
    const ownTags = tags.filter(
      (tag) => tag.name === 'param' && variableOf(tag)?.name === parameter.name.text,
    );
    return { kind: 'parameter', owner, parameter, position, native: parameter.type, tags: ownTags };
  });
  const returns = tags.filter(({ name }) => name === 'return');
  return [...parameters, { kind: 'return', owner, native: owner.returnType, tags: returns }];
}

export function isFunctionNode(node: Node): node is FunctionNode {
  return isFunctionLike(node) && node.kind !== 'hook';
}

export function defaultsToNull({ default: value }: Parameter): boolean {
  return value !== null && keywordValue(value) === null;
}

/** The type that PHP enforces. For `User $user = null` it includes `null`. */
export function nativeTypeOf(target: TagTarget, { self }: DocContext): Type {
  const type = typeOfNative(nativeTypeText(target.native), self);
  const holder = target.kind === 'parameter' ? target.parameter : target.owner;
  return holder.kind === 'parameter' && defaultsToNull(holder) ? union(type, NULL) : type;
}

/** How a message names the target: `$id of Users::find()`, `Users::find()` or `Users::$rows`. */
export function describeTarget(target: TagTarget): string {
  if (target.kind === 'return') return describeFunction(target.owner);
  if (target.kind === 'parameter')
    return `$${target.parameter.name.text} of ${describeFunction(target.owner)}`;
  const name = target.owner.kind === 'constantList' ? target.name : `$${target.name}`;
  return target.owner.kind === 'parameter' ? name : withClass(target.owner, name);
}

export function describeFunction(node: FunctionNode): string {
  if (node.kind === 'method') return withClass(node, `${node.name.text}()`);
  return node.kind === 'function' ? `${node.name.text}()` : 'the closure';
}

function withClass(member: Node, name: string): string {
  const owner = enclosingClass(member)?.name;
  return owner ? `${owner.text}::${name}` : name;
}
