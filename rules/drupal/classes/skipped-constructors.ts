/** Where a constructor has a reason not to call its parent's. */
import { looksLikeTestClass } from '#analysis';
import { type ClassInfo, locateMethod, type MethodInfo } from '#symbols';
import { descendantsOf, type Method } from '#syntax';
import type { Site } from '../site/extensions.ts';
import { asPropertyAssignment, descendsFrom, propertiesAssignedIn } from './class-code.ts';

const BASE_MANAGERS = [
  'Drupal\\Component\\Plugin\\PluginManagerInterface',
  'Drupal\\Component\\Plugin\\PluginManagerBase',
  'Drupal\\Core\\Plugin\\DefaultPluginManager',
];

/** Their subclasses list every key in a constructor of their own, by convention. */
const PLUGIN_DEFINITIONS = [
  'Drupal\\Component\\Plugin\\Attribute\\AttributeBase',
  'Drupal\\Component\\Annotation\\Plugin',
];

export function maySkip(
  site: Site,
  owner: ClassInfo,
  method: Method,
  skipped: MethodInfo,
): boolean {
  return (
    looksLikeTestClass(owner) ||
    descendsFrom(owner, ...PLUGIN_DEFINITIONS) ||
    bringsDiscovery(owner, method) ||
    callsAlias(owner, method) ||
    replaces(site, method, skipped)
  );
}

/** The parent's constructor only prepares the discovery of annotated classes. */
function bringsDiscovery(owner: ClassInfo, method: Method): boolean {
  const isManager = descendsFrom(owner, ...BASE_MANAGERS);
  const isOwn = (name: string) => {
    const declaring = owner.methods.find(name)?.owner;
    return declaring !== undefined && !BASE_MANAGERS.some((base) => declaring.is(base));
  };
  return (
    isManager &&
    (propertiesAssignedIn(method).includes('discovery') ||
      ['getDiscovery', 'findDefinitions', 'getDefinitions'].some(isOwn))
  );
}

/** A trait's constructor, under another name, may make the call. */
function callsAlias(owner: ClassInfo, method: Method): boolean {
  return descendantsOf(method).some(
    (node) =>
      node.kind === 'methodCall' &&
      node.name.kind === 'identifier' &&
      owner.methods.find(node.name.text)?.summary.name === '__construct',
  );
}

function replaces({ sources }: Site, method: Method, skipped: MethodInfo): boolean {
  const original = locateMethod(sources, skipped)?.node;
  if (!original?.body?.statements.every(asPropertyAssignment)) return false;
  const own = propertiesSetBy(method);
  return propertiesSetBy(original).every((name) => own.includes(name));
}

function propertiesSetBy(method: Method): string[] {
  const promoted = method.parameters.filter(({ modifiers }) => modifiers.length > 0);
  return [...promoted.map(({ name }) => name.text), ...propertiesAssignedIn(method)];
}
