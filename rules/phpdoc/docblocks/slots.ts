/** The parts of a declaration that can have both a native type and a documented one. */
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
import type { Callable, DocSite, Slot } from './model.ts';
import { variableOf } from './tags.ts';

/** The slots that a docblock has a tag for. */
export function slotsOf(site: DocSite): Slot[] {
  site.slots ??= findSlots(site).filter(({ tags }) => tags.length > 0);
  return site.slots;
}

function findSlots({ node: owner, isAttached, tags: unranked }: DocSite): Slot[] {
  if (!isAttached || unranked.length === 0) return [];
  const tags = sortTagsByPriority(unranked);
  if (isCallable(owner)) return slotsOfCallable(owner, tags);
  if (owner.kind !== 'propertyList' && owner.kind !== 'constantList' && owner.kind !== 'parameter')
    return [];
  return declaredBy(owner).map(({ name: { text: name } }, index) => {
    const isAbout = (tag: Tag) => (variableOf(tag) ? variableOf(tag)?.name === name : index === 0);
    const own = tags.filter((tag) => tag.name === 'var' && isAbout(tag));
    return { kind: 'variable', owner, name, native: owner.type, tags: own };
  });
}

function declaredBy(owner: PropertyList | ConstantList | Parameter): { name: Identifier }[] {
  if (owner.kind === 'parameter') return [owner];
  return owner.kind === 'propertyList' ? owner.properties : owner.constants;
}

function slotsOfCallable(owner: Callable, tags: Tag[]): Slot[] {
  const parameters = owner.parameters.map((parameter, position): Slot => {
    const own = tags.filter(
      (tag) => tag.name === 'param' && variableOf(tag)?.name === parameter.name.text,
    );
    return { kind: 'parameter', owner, parameter, position, native: parameter.type, tags: own };
  });
  const returns = tags.filter(({ name }) => name === 'return');
  return [...parameters, { kind: 'return', owner, native: owner.returnType, tags: returns }];
}

export function isCallable(node: Node): node is Callable {
  return isFunctionLike(node) && node.kind !== 'hook';
}

export function defaultsToNull({ default: value }: Parameter): boolean {
  return value !== null && keywordValue(value) === null;
}

/** What PHP enforces there, with the `null` that a default implies. */
export function nativeTypeOf(slot: Slot, { self }: DocContext): Type {
  const type = typeOfNative(nativeTypeText(slot.native), self);
  const holder = slot.kind === 'parameter' ? slot.parameter : slot.owner;
  return holder.kind === 'parameter' && defaultsToNull(holder) ? union(type, NULL) : type;
}

/** `$id of find()`, `find()` or `$rows`. */
export function describeSlot(slot: Slot): string {
  if (slot.kind === 'return') return describeCallable(slot.owner);
  if (slot.kind === 'parameter')
    return `$${slot.parameter.name.text} of ${describeCallable(slot.owner)}`;
  const name = slot.owner.kind === 'constantList' ? slot.name : `$${slot.name}`;
  return slot.owner.kind === 'parameter' ? name : withClass(slot.owner, name);
}

export function describeCallable(node: Callable): string {
  if (node.kind === 'method') return withClass(node, `${node.name.text}()`);
  return node.kind === 'function' ? `${node.name.text}()` : 'the closure';
}

function withClass(member: Node, name: string): string {
  const owner = enclosingClass(member)?.name;
  return owner ? `${owner.text}::${name}` : name;
}
