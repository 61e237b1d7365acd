/** Finds all the ways in which Drupal builds a class. Each must pass the new argument. */

import { type Refusal, refuse } from '#editing';
import type { ClassInfo } from '#symbols';
import { servicesWithClass } from '../../../rules/drupal/site/services.ts';
import { autowiredServices } from './dependency.ts';
import { factoryWiring } from './factory-wiring.ts';
import { serviceWiring } from './service-wiring.ts';
import { autowiring, type TargetClass, type Wiring } from './wiring.ts';

export function wiringsOf(target: TargetClass): Wiring[] | Refusal {
  const { analysis, info } = target;
  const services = servicesWithClass(analysis, info);
  const found = [
    ...services.map((service) => serviceWiring(target, service)),
    factoryWiring(target, services.length > 0),
  ];
  const wirings = found.filter((each) => each?.kind === 'wiring');
  if (services.length === 0 && isHookClass(info)) wirings.push(autowiring(autowiredServices(info)));
  const refusal = found.find((each) => each?.kind === 'refusal');
  if (refusal || wirings.length > 0) return refusal ?? wirings;
  return refuse(`${info} is in no services.yml and has no create()`);
}

/**
 * Drupal registers a class with `#[Hook]` in a module's `Hook` namespace as an autowired service.
 */
function isHookClass({ name, summary }: ClassInfo): boolean {
  const attributes = [summary, ...summary.methods].flatMap((each) => each.attributes);
  return (
    /^Drupal\\\w+\\Hook\\/.test(name) &&
    attributes.some((each) => each.name === 'Drupal\\Core\\Hook\\Attribute\\Hook')
  );
}
