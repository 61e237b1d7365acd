import { defineRule, looksLikeTestClass } from '#analysis';
import { type ClassInfo, locateClass } from '#symbols';
import { callsMethod, descendantsOf, isConstructor } from '#syntax';
import { parentConstructorCall, propertiesAssignedIn } from './classes/class-code.ts';
import type { SiteContext } from './site/extensions.ts';
import { servicesWithClass, withParents } from './site/services.ts';

const DEFAULT_MANAGER = 'Drupal\\Core\\Plugin\\DefaultPluginManager';

export const uncachedPluginManager = defineRule({
  id: 'drupal/uncached-plugin-manager',
  summary: 'A plug-in manager sets no cache backend.',
  explanation: `Without \`setCacheBackend()\`, a \`DefaultPluginManager\` scans every module for its
    plug-ins on each request. The call may be in the class, in a trait, in a parent whose
    constructor runs, or under \`calls\` in \`services.yml\`. Abstract classes, tests, and managers
    that have their own \`getDefinitions()\` are not reported.`,
  knownAs: ['pluginManagerSetsCacheBackend.missingCacheBackend'],
  check: (context) => ({
    method(method) {
      const { types, report } = context;
      const manager = isConstructor(method) && types.classAt(method);
      if (!manager || looksLikeTestClass(manager)) return;
      if (manager.summary.isAbstract || manager.summary.isAnonymous) return;
      if (manager.is(DEFAULT_MANAGER) || manager.isSubtypeOf(DEFAULT_MANAGER) !== 'yes') return;
      if (mayCache(context, manager) || isCachedByContainer(context, manager)) return;
      report(
        method.name,
        `${manager} never calls setCacheBackend(), so it looks for its plug-ins on every request.`,
      );
    },
  }),
});

/** Whether the class, one of its traits, or a parent whose constructor runs may set up a cache. */
function mayCache(site: SiteContext, manager: ClassInfo): boolean {
  if (manager.is(DEFAULT_MANAGER)) return false;
  if (!manager.knowsOwnMembers || manager.methods.own('getDefinitions')) return true;
  if (
    [manager, ...manager.allTraits].some((classOrTrait) => maySetCacheBackend(site, classOrTrait))
  )
    return true;
  const skipsParent = locateClass(site.sources, manager)?.node.members.some(
    (each) => each.kind === 'method' && isConstructor(each) && !parentConstructorCall(each),
  );
  return !skipsParent && manager.parent !== undefined && mayCache(site, manager.parent);
}

function maySetCacheBackend({ sources }: SiteContext, classOrTrait: ClassInfo): boolean {
  const code = locateClass(sources, classOrTrait)?.node;
  return (
    !code ||
    propertiesAssignedIn(code).includes('cacheBackend') ||
    descendantsOf(code).some(
      (node) =>
        (node.kind === 'methodCall' || node.kind === 'staticCall') &&
        callsMethod(node, 'setCacheBackend'),
    )
  );
}

/** Whether its entry in `services.yml` has `setCacheBackend` under `calls`. */
function isCachedByContainer(site: SiteContext, manager: ClassInfo): boolean {
  return servicesWithClass(site, manager)
    .flatMap((service) => withParents(site, service))
    .some(({ calls }) => calls.includes('setCacheBackend'));
}
