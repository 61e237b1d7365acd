/** What the `*.services.yml` files say about Drupal's service container. */

import { looksLikeTestPath } from '#analysis';
import { append } from '#graph';
import type { ClassInfo, SharedTable } from '#symbols';
import { foldCase } from '#syntax';
import { extensionsOf, type SiteContext } from './extensions.ts';
import { readServiceFile, type Service, type ServiceFile } from './service-files.ts';

/** The services that the kernel puts into the container itself, with no class in `services.yml`. */
const SYNTHETIC = new Map([
  ['kernel', 'Drupal\\Core\\DrupalKernelInterface'],
  ['class_loader', 'Composer\\Autoload\\ClassLoader'],
  ['service_container', 'Symfony\\Component\\DependencyInjection\\ContainerInterface'],
]);

/** The definitions that have this value under a key, as in `servicesBy(site, 'parent', 'base')`. */
export function servicesBy(
  site: SiteContext,
  key: 'id' | 'parent' | 'decorates' | 'tags',
  value: string,
): Service[] {
  return site.lookUp(SERVICES_BY[key], value) ?? [];
}

const SERVICES_BY = {
  id: tableOfServices('id', ({ id }) => id),
  parent: tableOfServices('parent', ({ parent }) => parent),
  decorates: tableOfServices('decorates', ({ decorates }) => decorates),
  tags: tableOfServices('tags', ({ tags }) => tags),
};

// Only the project's own `services.yml` files can name its classes, so core's, which are slow to
// read, are skipped.
const SERVICES_BY_CLASS = tableOfServices(
  'class',
  (service, site) => {
    const name = service.alias ? undefined : classOf(site, service);
    return name && foldCase(name);
  },
  { ownOnly: true },
);

/** Lists each definition under the values that `valuesOf` gives for it. */
function tableOfServices(
  name: string,
  valuesOf: (service: Service, site: SiteContext) => string | string[] | undefined,
  { ownOnly = false } = {},
): SharedTable<Service[]> {
  return {
    id: `drupal services by ${name}`,
    build(site) {
      const groups = new Map<string, Service[]>();
      for (const service of serviceFilesOf(site, { ownOnly }).flatMap(({ services }) => services)) {
        for (const value of [valuesOf(service, site) ?? []].flat()) append(groups, value, service);
      }
      return groups;
    },
  };
}

/** Why one of the project's own files cannot be read, if so. */
export function problemInServices(site: SiteContext): string | undefined {
  return site.lookUp(PROBLEMS, 'first');
}

/** A table, so that its users are not checked again after each fix of a `services.yml`. */
const PROBLEMS: SharedTable<string> = {
  id: 'drupal problems in services',
  build(site) {
    const problem = serviceFilesOf(site, { ownOnly: true }).find((file) => file.problem)?.problem;
    return new Map(problem ? [['first', problem]] : []);
  },
};

/** A test module's definition counts only where there is no other. */
export function definitionsOf(site: SiteContext, id: string): Service[] {
  const all = servicesBy(site, 'id', id);
  const real = all.filter(({ path }) => !looksLikeTestPath(path));
  return real.length > 0 ? real : all;
}

/** The definition that an id finally stands for, after any aliases. */
export function findService(site: SiteContext, id: string): Service | undefined {
  const last = chainFrom(site, definitionsOf(site, id).at(-1), 'alias').at(-1);
  return last?.alias ? undefined : last;
}

/** The definition itself, and then those that it inherits from through `parent`. */
export function withParents(site: SiteContext, service: Service): Service[] {
  return chainFrom(site, service, 'parent');
}

/** Each class that the service can have, depending on which modules redefine or decorate it. */
export function classesOfService(site: SiteContext, id: string): string[] {
  const synthetic = SYNTHETIC.get(id);
  const service = synthetic ? undefined : findService(site, id);
  if (!service || service.isAbstract) return synthetic ? [synthetic] : [];
  const decorators = servicesBy(site, 'decorates', service.id).filter(
    ({ path }) => !looksLikeTestPath(path),
  );
  const classes = [...definitionsOf(site, service.id), ...decorators]
    .filter(({ alias }) => !alias)
    .map((each) => classOf(site, each));
  return classes.every((name) => name !== undefined) ? [...new Set(classes)] : [];
}

/** The definitions whose class is exactly this one, and not a subclass. */
export function servicesWithClass(site: SiteContext, { name }: ClassInfo): Service[] {
  return site.lookUp(SERVICES_BY_CLASS, foldCase(name)) ?? [];
}

export function classOf(site: SiteContext, service: Service): string | undefined {
  const name = service.class ?? withParents(site, service).find((each) => each.class)?.class;
  // A `%parameter%` is known only to a running site.
  return name?.includes('%') ? undefined : name;
}

function chainFrom(
  site: SiteContext,
  first: Service | undefined,
  link: 'alias' | 'parent',
): Service[] {
  const chain = new Set(first ? [first] : []);
  for (const service of chain) {
    const id = service[link];
    const next = id === undefined ? undefined : definitionsOf(site, id).at(-1);
    if (next) chain.add(next);
  }
  return [...chain];
}

/** Core's file, then the modules', then the site's. A later definition replaces an earlier one. */
function serviceFilesOf(site: SiteContext, { ownOnly = false } = {}): ServiceFile[] {
  const { project, sources, shared } = site;
  const paths = shared('drupal service files', () => servicePathsOf(site));
  return paths
    .filter(({ path }) => !ownOnly || !project.isVendor(path))
    .map(({ path, provider }) =>
      shared(`drupal services in ${path}`, () => {
        const file = sources.text(path);
        if (file) return readServiceFile(file, provider);
        // Git still lists a file that has been deleted.
        const isThere = project.store.resolveFile(path) !== undefined;
        return { services: [], ...(isThere && { problem: `${path} cannot be read` }) };
      }),
    );
}

function servicePathsOf(site: SiteContext): { path: string; provider: string }[] {
  const { project, sources } = site;
  const ofCore = (pattern: RegExp) =>
    sources.pathsMatching(pattern).map((path) => ({ path, provider: 'core' }));
  const present = new Set(sources.pathsMatching(/\.services\.yml$/));
  const ofModules = extensionsOf(site)
    .map(({ name, folder }) => ({ path: `${folder}${name}.services.yml`, provider: name }))
    .filter(({ path }) => present.has(path))
    .sort((first, second) => +project.isVendor(second.path) - +project.isVendor(first.path));
  return [
    ...ofCore(/(?:^|\/)core\.services\.yml$/),
    ...ofModules,
    ...ofCore(/(?:^|\/)sites\/[^/]+\/services\.yml$/),
  ];
}
