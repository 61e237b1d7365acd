/** Which uses an `@internal` tag concerns. */
import type { ClassInfo } from '#symbols';
import type { Expression, Name } from '#syntax';
import { hasTag } from '#types';
import type { Use } from '../lookup/uses.ts';
import { type InternalLimit, limitOf } from './limits.ts';

export function dependsOnClass({ parent }: Name): boolean {
  if (parent?.kind === 'classConstantFetch')
    return parent.name.kind !== 'identifier' || parent.name.text.toLowerCase() !== 'class';
  const kinds = ['new', 'staticCall', 'staticPropertyFetch', 'class', 'traitUse', 'attribute'];
  return kinds.includes(parent?.kind ?? '');
}

/** Once a file is told that a class is internal, each call on it would only repeat that. */
export function limitsOn(use: Use, isClassReported: boolean): InternalLimit[] {
  const { summary, namespace, member, receiver } = use;
  const own = limitOf(summary, [namespace, member?.owner.namespace ?? namespace]);
  const ofClass =
    receiver && !isClassReported && isInternalByClass(use)
      ? limitOf(receiver.summary, [receiver.namespace])
      : undefined;
  return [own ?? [], ofClass ?? []].flat();
}

/**
 * A member of an internal class is public all the same where a public supertype has it. After `::`
 * or `new`, and in a subclass, the finding is on the name of the class.
 */
function isInternalByClass({ node, member, receiver }: Use): boolean {
  const access = node.parent;
  if (!member || !receiver) return false;
  if (access?.kind !== 'methodCall' && access?.kind !== 'propertyFetch') return false;
  if (namesClass(access.object, receiver)) return false;
  const table = access.kind === 'methodCall' ? 'methods' : 'properties';
  return (
    hasTag(receiver.summary, 'internal') &&
    receiver.isComplete &&
    receiver.ancestors.every(
      (above) => !above[table].own(member.name) || hasTag(above.summary, 'internal'),
    )
  );
}

/** `(new Vault())` or `Vault::instance()`, where the name has the finding. */
function namesClass(object: Expression, info: ClassInfo): boolean {
  const name = object.kind === 'new' || object.kind === 'staticCall' ? object.class : undefined;
  return name?.kind === 'name' && info.is(name.resolved);
}
