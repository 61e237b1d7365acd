/** The code that could have a service injected. */
import { looksLikeTestClass, looksLikeTestPath } from '#analysis';
import type { ClassInfo } from '#symbols';
import {
  enclosing,
  enclosingClass,
  hasModifier,
  isFunctionLike,
  type Method,
  type Node,
  type StaticCall,
  sameName,
} from '#syntax';
import type { Site } from '../site/extensions.ts';
import { servicesWithClass } from '../site/services.ts';
import { descendsFrom } from './class-code.ts';
import { factoryOf } from './factory-method.ts';
import { instantiationsOf } from './instantiations.ts';

/** What Drupal, PHP or PHPUnit builds without asking the container. */
const WITHOUT_INJECTION = [
  'PHPUnit\\Framework\\Test',
  'Drupal\\TestSite\\TestSetupInterface',
  'Drupal\\Core\\Entity\\EntityInterface',
  'Drupal\\Core\\TypedData\\TypedDataInterface',
  'Drupal\\Core\\StreamWrapper\\StreamWrapperInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceProviderInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceModifierInterface',
];

/** Their names alone tell that injection is possible, even where core is not installed. */
const WITH_INJECTION = [
  'Drupal\\Core\\Block\\BlockBase',
  'Drupal\\Core\\Controller\\ControllerBase',
  'Drupal\\Core\\Form\\ConfigFormBase',
  'Drupal\\Core\\Form\\FormBase',
];

/** The method whose `$this` the call sees, once the constructor has run. */
export function instanceMethodAround(call: StaticCall): Method | undefined {
  const method = enclosing(call, 'method');
  if (!method || method.parent !== enclosingClass(call)) return undefined;
  if (['__wakeup', '__unserialize'].some((name) => sameName(method.name.text, name)))
    return undefined;
  for (let node: Node = call; node !== method.parent; node = node.parent as Node) {
    if (isFunctionLike(node) && hasModifier(node, 'static')) return undefined;
  }
  return method;
}

export function canBeInjected(site: Site, owner: ClassInfo): boolean {
  if (owner.kind !== 'class' || owner.summary.isAnonymous) return false;
  if (looksLikeTestClass(owner)) return false;
  if (descendsFrom(owner, ...WITHOUT_INJECTION)) return false;
  if (factoryOf(owner) || descendsFrom(owner, ...WITH_INJECTION)) return true;
  if (servicesWithClass(site, owner).length > 0) return true;
  if (WITHOUT_INJECTION.some((name) => owner.isSubtypeOf(name) === 'unknown')) return false;
  return instantiationsOf(site, owner).every(({ path }) => looksLikeTestPath(path));
}
