/** Passes the new service in a class that the container builds from an entry in `services.yml`. */

import { type Refusal, refuse } from '#editing';
import { Unreadable } from '#project';
import type { ClassInfo } from '#symbols';
import { type Node, withoutLeadingSeparator } from '#syntax';
import type { SiteContext } from '../../../rules/drupal/site/extensions.ts';
import type { Service } from '../../../rules/drupal/site/service-files.ts';
import { servicesBy, servicesWithClass, withParents } from '../../../rules/drupal/site/services.ts';
import { autowiredServices } from './dependency.ts';
import { autowiring, type TargetClass, type Wiring } from './wiring.ts';
import { addServiceArgument } from './yaml-arguments.ts';

export function serviceWiring(target: TargetClass, service: Service): Wiring | Refusal {
  const { analysis, info, position } = target;
  const chain = withParents(analysis, service);
  const obstacle = obstacleIn(analysis, service, chain);
  if (obstacle) return refuse(`the service "${service.id}" ${obstacle}`);
  // With `parent:`, an entry's own arguments follow those of the parent entry.
  const given = chain.toReversed().flatMap((each) => each.arguments ?? []);
  if (service.isAutowired && given.length <= position)
    return autowiring([...given, ...autowiredServices(info).slice(given.length)]);
  const inherited = given.length - (service.arguments?.length ?? 0);
  const file = analysis.sources.text(service.path);
  if (!file || given.length < position || inherited > position)
    return refuse(`the arguments of "${service.id}" do not match the constructor`);
  return {
    kind: 'wiring',
    given,
    isAutowired: false,
    pass: ({ id }) => addServiceArgument(file, service.id, position - inherited, `@${id}`),
  };
}

function obstacleIn(site: SiteContext, service: Service, chain: Service[]): string | undefined {
  const missing = chain.at(-1)?.parent;
  if (missing) return `has the unknown parent "${missing}"`;
  if (chain.some(({ hasFactory }) => hasFactory)) return 'is built by a factory';
  if (chain.some((each) => !each.arguments)) return 'has named arguments';
  const [child] = servicesBy(site, 'parent', service.id);
  return child && `is the parent of "${child.id}"`;
}

/**
 * The path of a `*ServiceProvider.php` in the project that names the class or one of its services.
 * Its `alter()` could change the constructor's arguments.
 */
export function serviceProviderMentioning(site: SiteContext, info: ClassInfo): string | undefined {
  const { project, sources } = site;
  const names = [info.name, ...servicesWithClass(site, info).map(({ id }) => id)];
  const mentionsClassOrService = (node: Node) =>
    (node.kind === 'name' && info.is(node.resolved)) ||
    (node.kind === 'string' && names.includes(withoutLeadingSeparator(node.value)));
  return sources
    .pathsMatching(/(?:^|\/)src\/\w+ServiceProvider\.php$/)
    .filter((path) => !project.isVendor(path))
    .find((path) => {
      const file = sources.open(path);
      return !(file instanceof Unreadable) && file.nodes.some(mentionsClassOrService);
    });
}
