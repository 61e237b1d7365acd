/** Decides whether a service can be injected into a class, and which type its parameter gets. */

import { type Refusal, refuse } from '#editing';
import type { ClassInfo } from '#symbols';
import { shortName } from '#syntax';
import {
  extensionAt,
  installedWith,
  type SiteContext,
} from '../../../rules/drupal/site/extensions.ts';
import type { Service } from '../../../rules/drupal/site/service-files.ts';
import {
  classesOfService,
  classOf,
  definitionsOf,
  findService,
  servicesBy,
  servicesWithClass,
  withParents,
} from '../../../rules/drupal/site/services.ts';

export const AUTOWIRE = 'Symfony\\Component\\DependencyInjection\\Attribute\\Autowire';

export interface Dependency {
  kind: 'dependency';
  /** The id as the code writes it, which may be an alias. */
  id: string;
  service: Service;
  /** The class or interface for the new parameter. */
  type: string;
}

export function dependencyOn(
  site: SiteContext,
  id: string,
  owner: ClassInfo,
): Dependency | Refusal {
  const service = findService(site, id);
  if (!service) return refuse(`no services.yml defines "${id}"`);
  if (withParents(site, service).some(({ isShared }) => !isShared))
    return refuse(`"${id}" is not shared, so each call gets a new object`);
  const extension = extensionAt(site, owner.place.path ?? '')?.name ?? 'core';
  const installed = installedWith(site, extension);
  if (!definitionsOf(site, id).some(({ provider }) => installed.has(provider)))
    return refuse(`"${id}" comes from ${service.provider}, which ${extension} does not depend on`);
  const needed = () =>
    site.shared(`drupal needs of ${service.id}`, () => transitiveDependenciesOf(site, service));
  const circular = servicesWithClass(site, owner).find((each) => needed().includes(each.id));
  if (circular) return refuse(`"${id}" itself needs "${circular.id}", which would be a circle`);
  const type = typeFor(site, service);
  if (!type) return refuse(`no type is known that "${id}" is sure to have`);
  return { kind: 'dependency', id, service, type };
}

/**
 * The id of the service that autowiring gives each constructor parameter: the one that
 * `#[Autowire]` names, or else the parameter's type.
 */
export function autowiredServices(info: ClassInfo | undefined): (string | null)[] {
  const parameters = info?.methods.find('__construct')?.summary.parameters ?? [];
  return parameters.map(({ type, attributes }) => {
    const autowire = attributes.find(({ name }) => name === AUTOWIRE)?.arguments[0];
    if (!autowire) return /^\\([^|&]+)$/.exec(type ?? '')?.[1] ?? null;
    if (autowire.value.kind === 'className') return autowire.value.name;
    return autowire.value.kind === 'string' ? autowire.value.value.replace(/^@/, '') : null;
  });
}

/** The ids of this service and of all that the container must build before it. */
function transitiveDependenciesOf(site: SiteContext, service: Service): string[] {
  const needed = new Set([service]);
  for (const each of needed) {
    for (const id of withParents(site, each).flatMap((definition) =>
      directDependenciesOf(site, each, definition),
    )) {
      const next = findService(site, id);
      // A lazy service is built only when it is first used.
      if (next && !next.isLazy) needed.add(next);
    }
  }
  return [...needed].map(({ id }) => id);
}

/**
 * `definition` is the service's own entry, or one that it inherits through `parent`. Besides its
 * arguments, it depends on its decorators, and on the tagged services that it collects.
 */
function directDependenciesOf(site: SiteContext, service: Service, definition: Service): string[] {
  const name = definition.isAutowired ? classOf(site, service) : undefined;
  const autowired = name ? autowiredServices(site.symbols.findClass(name)) : [];
  const collected = [
    ...servicesBy(site, 'decorates', definition.id),
    ...definition.collects.flatMap((tag) => servicesBy(site, 'tags', tag)),
  ];
  return [
    ...definition.needs,
    ...autowired.filter((id) => id !== null),
    ...collected.map(({ id }) => id),
  ];
}

/**
 * Prefers an interface, because a decorator or a lazy proxy implements the interfaces without
 * extending the class. One that is an alias of the service comes first, then one named like the
 * class, as `RendererInterface` is for `Renderer`.
 */
function typeFor(site: SiteContext, service: Service): string | undefined {
  const classes = classesOfService(site, service.id).map((name) => site.symbols.findClass(name));
  const [main] = classes;
  if (!main) return undefined;
  const isAlias = ({ name }: ClassInfo) => findService(site, name) === service;
  const isNamedLikeClass = ({ name }: ClassInfo) =>
    shortName(main.name).endsWith(shortName(name).replace(/Interface$/, ''));
  const interfaces = main.ancestors
    .filter(({ isInterface }) => isInterface)
    .toSorted((first, second) => second.ancestors.length - first.ancestors.length);
  const fitting = [...interfaces.filter(isAlias), ...interfaces.filter(isNamedLikeClass)];
  const candidates = main.isInterface ? [main] : [...fitting, ...(service.isLazy ? [] : [main])];
  return candidates.find(({ name }) => classes.every((each) => each?.isSubtypeOf(name) === 'yes'))
    ?.name;
}
