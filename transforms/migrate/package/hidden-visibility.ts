/**
 * `#[Package]` applies beside any `#[NamespaceVisibility]`, but of two `#[NamespaceVisibility]` the
 * method's hides the class's. So a migration keeps its meaning only where nothing stricter is hidden.
 */

import type { Analysis } from '#analysis';
import { type Refusal, refuse } from '#editing';
import { NAMESPACE_VISIBILITY } from '#frameworks/php-language-extensions/attributes';
import {
  allows,
  isPackageLimit,
  limitOf,
} from '#frameworks/php-language-extensions/namespace-limit';
import { type ClassInfo, locateClass, locateMethod, type MethodInfo } from '#symbols';

/** Each method of the class, inherited ones too, must be at least as strict as `#[Package]`. */
export function objectionForClass(
  info: ClassInfo,
  { symbols, sources }: Analysis,
): Refusal | undefined {
  for (const method of info.methods.all) {
    const attribute = method.attribute(NAMESPACE_VISIBILITY);
    if (!attribute || isPackageLimit(limitOf(attribute, info.namespace, symbols), info.namespace))
      continue;
    const reason = `the #[NamespaceVisibility] of ${method} would hide the class's, and allow more calls`;
    return refuse(reason, locateMethod(sources, method));
  }
  if (knowsAllMethods(info)) return undefined;
  return refuse(
    `${info} has an unknown parent or trait, whose methods could hide the class's attribute`,
  );
}

/** A class with no abstract methods takes none from its interfaces. */
function knowsAllMethods(info: ClassInfo): boolean {
  if (info.isInterface || info.summary.isAbstract) return info.isComplete;
  const lineage = [info, ...info.ancestors.filter(({ isInterface }) => !isInterface)];
  return lineage.every((each) => each.knowsOwnMembers && (each.parent || !each.summary.parent));
}

/** Each class that has the method must allow calls from its own namespace. */
export function objectionForMethod(
  method: MethodInfo,
  { symbols, sources }: Analysis,
): Refusal | undefined {
  for (const info of [method.owner, ...symbols.descendantsOf(method.owner)]) {
    const attribute = info.attribute(NAMESPACE_VISIBILITY);
    if (!attribute || !info.methods.all.some(({ summary }) => summary === method.summary)) continue;
    const limit = limitOf(attribute, info.namespace, symbols);
    if (limit && allows(limit, info.namespace)) continue;
    const reason = `the method's attribute would hide the #[NamespaceVisibility] of ${info}, and allow more calls`;
    return refuse(reason, locateClass(sources, info));
  }
  return undefined;
}
