/** Whether PHP can make an attribute where it stands. PHP itself checks only once the attribute is read. */

import { attributeFlagsOf, attributeTargetsOf, type ClassInfo } from '#symbols';
import type { Declaration } from '#syntax';

export function isInstantiable({ kind, summary, methods }: ClassInfo): boolean {
  const visibility = methods.find('__construct')?.visibility ?? 'public';
  return kind === 'class' && !summary.isAbstract && visibility === 'public';
}

/** Why the class cannot be an attribute of this declaration, as a clause with no full stop. */
export function problemWithPlace(info: ClassInfo, declaration: Declaration): string | undefined {
  if (!info.summary.isPartial && !info.attribute('Attribute'))
    return `${info.name} is not marked #[Attribute]`;
  if (!isInstantiable(info)) return `${info.name} cannot be instantiated`;
  const flags = attributeFlagsOf(info);
  const targets = attributeTargetsOf(declaration);
  return flags && !targets.some(flags.allows)
    ? `#[${info.name}] is not allowed on a ${targets[0]}`
    : undefined;
}

export function isRepeatable(info: ClassInfo | undefined): boolean {
  return (info && attributeFlagsOf(info)?.isRepeatable) ?? false;
}
