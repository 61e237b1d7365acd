/** Whether a service can be injected into a class, and as what type. */

import { type Refusal, refuse } from '#editing';
import type { ClassInfo } from '#symbols';
import { shortName } from '#syntax';
import { extensionAt, installedWith, type Site } from '../../../rules/drupal/site/extensions.ts';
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
  /** As the code asks for it, which may be by an alias. */
  id: string;
  service: Service;
  type: string;
}

export function dependencyOn(site: Site, id: string, owner: ClassInfo): Dependency | Refusal {
  const service = findService(site, id);
  if (!service) return refuse(`no services.yml defines "${id}"`);
  if (withParents(site, service).some(({ isShared }) => !isShared))
    return refuse(`"${id}" is not shared, so each call gets a new object`);
  const extension = extensionAt(site, owner.place.path ?? '')?.name ?? 'core';
  const installed = installedWith(site, extension);
  if (!definitionsOf(site, id).some(({ provider }) => installed.has(provider)))
    return refuse(`"${id}" comes from ${service.provider}, which ${extension} does not depend on`);
  const needed = () => site.shared(`drupal needs of ${service.id}`, () => neededFor(site, service));
  const circular = servicesWithClass(site, owner).find((each) => needed().includes(each.id));
  if (circular) return refuse(`"${id}" itself needs "${circular.id}", which would be a circle`);
  const type = typeFor(site, service);
  if (!type) return refuse(`no type is known that "${id}" is sure to have`);
  return { kind: 'dependency', id, service, type };
}

/** The service that autowiring gives each parameter of a constructor. */
export function autowiredServices(info: ClassInfo | undefined): (string | null)[] {
  const parameters = info?.methods.find('__construct')?.summary.parameters ?? [];
  return parameters.map(({ type, attributes }) => {
    const named = attributes.find(({ name }) => name === AUTOWIRE)?.arguments[0];
    if (!named) return /^\\([^|&]+)$/.exec(type ?? '')?.[1] ?? null;
    if (named.value.kind === 'className') return named.value.name;
    return named.value.kind === 'string' ? named.value.value.replace(/^@/, '') : null;
  });
}

/** The ids of all that the container builds in order to build this, itself included. */
function neededFor(site: Site, service: Service): string[] {
  const needed = new Set([service]);
  for (const each of needed) {
    for (const id of withParents(site, each).flatMap((part) => directNeeds(site, each, part))) {
      const next = findService(site, id);
      // A lazy service is built only when it is first used.
      if (next && !next.isLazy) needed.add(next);
    }
  }
  return [...needed].map(({ id }) => id);
}

function directNeeds(site: Site, service: Service, part: Service): string[] {
  const name = part.isAutowired ? classOf(site, service) : undefined;
  const autowired = name ? autowiredServices(site.symbols.findClass(name)) : [];
  const handed = [
    ...servicesBy(site, 'decorates', part.id),
    ...part.collects.flatMap((tag) => servicesBy(site, 'tags', tag)),
  ];
  return [...part.needs, ...autowired.filter((id) => id !== null), ...handed.map(({ id }) => id)];
}

/** An interface if there is a fitting one, since a decorator or a lazy proxy has no more. */
function typeFor(site: Site, service: Service): string | undefined {
  const classes = classesOfService(site, service.id).map((name) => site.symbols.findClass(name));
  const [main] = classes;
  if (!main) return undefined;
  const isAlias = ({ name }: ClassInfo) => findService(site, name) === service;
  const isNamesake = ({ name }: ClassInfo) =>
    shortName(main.name).endsWith(shortName(name).replace(/Interface$/, ''));
  const interfaces = main.ancestors
    .filter(({ isInterface }) => isInterface)
    .toSorted((first, second) => second.ancestors.length - first.ancestors.length);
  const fitting = [...interfaces.filter(isAlias), ...interfaces.filter(isNamesake)];
  const candidates = main.isInterface ? [main] : [...fitting, ...(service.isLazy ? [] : [main])];
  return candidates.find(({ name }) => classes.every((each) => each?.isSubtypeOf(name) === 'yes'))
    ?.name;
}
