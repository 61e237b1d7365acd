/** Where an attribute may be used, according to the `#[Attribute(…)]` on its class. */
import { type Declaration, sameName } from '#syntax';
import type { ClassInfo } from './class-info.ts';
import { isPromoted } from './summarize.ts';
import type { Value } from './summary.ts';
import { argumentOf } from './values.ts';

export type AttributeTarget =
  'class' | 'function' | 'method' | 'property' | 'class constant' | 'parameter' | 'constant';

export interface AttributeFlags {
  allows(target: AttributeTarget): boolean;
  isRepeatable: boolean;
}

/**
 * Undefined for a class that is no attribute, for one of PHP's own, and for flags that are not
 * written as constants such as `Attribute::TARGET_CLASS`.
 */
export function attributeFlagsOf(attributeClass: ClassInfo): AttributeFlags | undefined {
  const marker = attributeClass.attribute('Attribute');
  if (!marker || attributeClass.place.origin === 'builtin') return undefined;
  const value = argumentOf(marker, 0, 'flags');
  const names = value ? constantNames(value) : ['TARGET_ALL'];
  if (names.includes(undefined)) return undefined;
  const allows = (target: AttributeTarget) =>
    names.includes('TARGET_ALL') ||
    names.includes(`TARGET_${target.toUpperCase().replace(' ', '_')}`);
  return { allows, isRepeatable: names.includes('IS_REPEATABLE') };
}

function constantNames(value: Value): (string | undefined)[] {
  if (value.kind === 'flags') return value.operands.flatMap(constantNames);
  return [
    value.kind === 'classConstant' && sameName(value.class, 'Attribute') ? value.name : undefined,
  ];
}

/**
 * The targets that a declaration counts as. A promoted constructor parameter is also a property.
 */
export function attributeTargetsOf(declaration: Declaration): AttributeTarget[] {
  switch (declaration.kind) {
    case 'class':
      return ['class'];
    case 'method':
    case 'hook':
      return ['method'];
    case 'propertyList':
      return ['property'];
    case 'parameter':
      return isPromoted(declaration) ? ['parameter', 'property'] : ['parameter'];
    case 'constantList':
    case 'enumCase':
      return [declaration.parent?.kind === 'class' ? 'class constant' : 'constant'];
    default:
      return ['function'];
  }
}
