/** Whether PHP can make the new attribute where the old one stands. It checks only when one is read. */

import { attributeFlagsOf, attributeTargetsOf, type Symbols } from '#symbols';
import { type Attribute, declarationOfAttribute, findAttribute } from '#syntax';
import { isRepeatable, problemWithPlace } from '../../../rules/migrate/binding/attribute-class.ts';
import type { SettingValue } from '../../../rules/migrate/replacements/option.ts';

export function problemWithClass(
  replacement: string,
  attribute: Attribute,
  symbols: Symbols,
): string | undefined {
  const holder = declarationOfAttribute(attribute);
  if (findAttribute(holder, replacement) && !isRepeatable(symbols.findClass(replacement))) {
    return `it has #[${replacement}] already, which is not known to be repeatable`;
  }
  const info = symbols.findClass(replacement);
  if (!info || info.place.origin === 'builtin') return undefined;
  return problemWithPlace(info, holder);
}

export function cautionForClass(
  replacement: string,
  attribute: Attribute,
  symbols: Symbols,
): string | undefined {
  if (!symbols.isClassDeclared(replacement)) return `the class ${replacement} was not found`;
  if (symbols.findClass(replacement)?.place.origin === 'builtin')
    return `PHP checks #[${replacement}] as it compiles, and a misplaced one is a fatal error`;
  const flags = flagsOfName(replacement, symbols);
  if (!flags) return `it is not known where #[${replacement}] is allowed`;
  // A promoted parameter's attributes can be read from the parameter and from the property.
  const earlier = flagsOfName(attribute.name.resolved, symbols);
  const lost = attributeTargetsOf(declarationOfAttribute(attribute)).find(
    (target) => !flags.allows(target) && (earlier?.allows(target) ?? true),
  );
  return lost && `#[${replacement}] cannot be read from the ${lost}`;
}

function flagsOfName(name: string, symbols: Symbols) {
  const info = symbols.findClass(name);
  return info && attributeFlagsOf(info);
}

/** For a value from the configuration. */
export function cautionForValue(value: SettingValue, symbols: Symbols): string | undefined {
  if (Array.isArray(value))
    return value.map((item) => cautionForValue(item, symbols)).find(Boolean);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return `${value} is too large to be read exactly from JSON`;
  if (typeof value !== 'object' || value === null) return undefined;
  const { owner, name } = value;
  const constant = symbols.findClass(owner)?.constants.find(name);
  const isFound = name === 'class' || constant?.visibility === 'public';
  return isFound ? undefined : `no public constant ${owner}::${name} was found`;
}
