/** Decides which classes and methods could have a service injected. */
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
import type { SiteContext } from '../site/extensions.ts';
import { servicesWithClass } from '../site/services.ts';
import { descendsFrom } from './class-code.ts';
import { factoryMethodOf } from './factory-method.ts';
import { instantiationsOf } from './instantiations.ts';

/** Drupal, PHP or PHPUnit creates these objects without the service container. */
const NEVER_INJECTED = [
  'PHPUnit\\Framework\\Test',
  'Drupal\\TestSite\\TestSetupInterface',
  'Drupal\\Core\\Entity\\EntityInterface',
  'Drupal\\Core\\TypedData\\TypedDataInterface',
  'Drupal\\Core\\StreamWrapper\\StreamWrapperInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceProviderInterface',
  'Drupal\\Core\\DependencyInjection\\ServiceModifierInterface',
];

/** A subclass of these supports injection. The name is enough, even where core is not installed. */
const INJECTABLE_BASES = [
  'Drupal\\Core\\Block\\BlockBase',
  'Drupal\\Core\\Controller\\ControllerBase',
  'Drupal\\Core\\Form\\ConfigFormBase',
  'Drupal\\Core\\Form\\FormBase',
];

/**
 * The method that contains the call, if `$this->service` could stand there instead. It cannot in
 * static code, nor in `__wakeup()` and `__unserialize()`, which run without the constructor.
 */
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

export function canBeInjected(site: SiteContext, owner: ClassInfo): boolean {
  if (owner.kind !== 'class' || owner.summary.isAnonymous) return false;
  if (looksLikeTestClass(owner)) return false;
  if (descendsFrom(owner, ...NEVER_INJECTED)) return false;
  if (factoryMethodOf(owner) || descendsFrom(owner, ...INJECTABLE_BASES)) return true;
  if (servicesWithClass(site, owner).length > 0) return true;
  if (NEVER_INJECTED.some((name) => owner.isSubtypeOf(name) === 'unknown')) return false;
  // A class that the project creates with `new`, outside its tests, is a plain object.
  return instantiationsOf(site, owner).every(({ path }) => looksLikeTestPath(path));
}
