/** Which uses of a symbol an `@internal` tag restricts. */

import type { ClassInfo } from '#symbols';
import type { Expression, Name } from '#syntax';
import { hasTag } from '#types';
import type { SymbolUse } from '../lookup/uses.ts';
import { type InternalLimit, limitOf } from './limits.ts';

/**
 * True for `new Vault`, `Vault::open()` and `extends Vault`. A type, `instanceof` and
 * `Vault::class` are not restricted.
 */
export function dependsOnClass({ parent }: Name): boolean {
  if (parent?.kind === 'classConstantFetch')
    return parent.name.kind !== 'identifier' || parent.name.text.toLowerCase() !== 'class';
  const kinds = ['new', 'staticCall', 'staticPropertyFetch', 'class', 'traitUse', 'attribute'];
  return kinds.includes(parent?.kind ?? '');
}

/**
 * The limits from the symbol's own tag and from its class's. Once a file has a finding for an
 * internal class, calls on that class are not reported again.
 */
export function limitsOn(use: SymbolUse, isClassReported: boolean): InternalLimit[] {
  const { summary, namespace, member, receiver } = use;
  const ofSymbol = limitOf(summary, [namespace, member?.owner.namespace ?? namespace]);
  const ofClass =
    receiver && !isClassReported && isInternalByClass(use)
      ? limitOf(receiver.summary, [receiver.namespace])
      : undefined;
  return [ofSymbol ?? [], ofClass ?? []].flat();
}

/**
 * Whether `$vault->open()` is restricted because the class `Vault` is internal. It is not if a
 * supertype that is not internal declares the member too. `Vault::open()` and `new Vault` are
 * reported at the class's name instead.
 */
function isInternalByClass({ node, member, receiver }: SymbolUse): boolean {
  const access = node.parent;
  if (!member || !receiver) return false;
  if (access?.kind !== 'methodCall' && access?.kind !== 'propertyFetch') return false;
  if (isCreatedByClassName(access.object, receiver)) return false;
  const table = access.kind === 'methodCall' ? 'methods' : 'properties';
  return (
    hasTag(receiver.summary, 'internal') &&
    receiver.isComplete &&
    receiver.ancestors.every(
      (ancestor) => !ancestor[table].own(member.name) || hasTag(ancestor.summary, 'internal'),
    )
  );
}

/**
 * `(new Vault())->open()` or `Vault::instance()->open()`, where `Vault` already gets the finding.
 */
function isCreatedByClassName(object: Expression, info: ClassInfo): boolean {
  const name = object.kind === 'new' || object.kind === 'staticCall' ? object.class : undefined;
  return name?.kind === 'name' && info.is(name.resolved);
}
