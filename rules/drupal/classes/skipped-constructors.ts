/** The cases in which a constructor has a good reason not to call its parent's. */
import { looksLikeTestClass } from '#analysis';
import { type ClassInfo, locateMethod, type MethodInfo } from '#symbols';
import { descendantsOf, type Method } from '#syntax';
import type { SiteContext } from '../site/extensions.ts';
import { asPropertyAssignment, descendsFrom, propertiesAssignedIn } from './class-code.ts';

const BASE_MANAGERS = [
  'Drupal\\Component\\Plugin\\PluginManagerInterface',
  'Drupal\\Component\\Plugin\\PluginManagerBase',
  'Drupal\\Core\\Plugin\\DefaultPluginManager',
];

/**
 * The bases of plug-in attributes and annotations. By Drupal's convention, a subclass lists all its
 * keys in a constructor of its own.
 */
const PLUGIN_DEFINITIONS = [
  'Drupal\\Component\\Plugin\\Attribute\\AttributeBase',
  'Drupal\\Component\\Annotation\\Plugin',
];

export function maySkipParentConstructor(
  site: SiteContext,
  owner: ClassInfo,
  method: Method,
  parentConstructor: MethodInfo,
): boolean {
  return (
    looksLikeTestClass(owner) ||
    descendsFrom(owner, ...PLUGIN_DEFINITIONS) ||
    hasOwnPluginDiscovery(owner, method) ||
    callsAliasedConstructor(owner, method) ||
    setsSameProperties(site, method, parentConstructor)
  );
}

/**
 * A plug-in manager's parent constructor only sets up the search for annotated classes. A manager
 * that finds its plug-ins another way, as in YAML files, does not need it.
 */
function hasOwnPluginDiscovery(owner: ClassInfo, method: Method): boolean {
  const isManager = descendsFrom(owner, ...BASE_MANAGERS);
  const isOverridden = (name: string) => {
    const declaring = owner.methods.find(name)?.owner;
    return declaring !== undefined && !BASE_MANAGERS.some((base) => declaring.is(base));
  };
  return (
    isManager &&
    (propertiesAssignedIn(method).includes('discovery') ||
      ['getDiscovery', 'findDefinitions', 'getDefinitions'].some(isOverridden))
  );
}

/**
 * With `use Setup { __construct as setUp; }`, `$this->setUp()` may call the parent's constructor.
 */
function callsAliasedConstructor(owner: ClassInfo, method: Method): boolean {
  return descendantsOf(method).some(
    (node) =>
      node.kind === 'methodCall' &&
      node.name.kind === 'identifier' &&
      owner.methods.find(node.name.text)?.summary.name === '__construct',
  );
}

/** Whether the parent's constructor only assigns properties, and this one assigns them all too. */
function setsSameProperties(
  { sources }: SiteContext,
  method: Method,
  parentConstructor: MethodInfo,
): boolean {
  const original = locateMethod(sources, parentConstructor)?.node;
  if (!original?.body?.statements.every(asPropertyAssignment)) return false;
  const own = propertiesSetBy(method);
  return propertiesSetBy(original).every((name) => own.includes(name));
}

function propertiesSetBy(method: Method): string[] {
  const promoted = method.parameters.filter(({ modifiers }) => modifiers.length > 0);
  return [...promoted.map(({ name }) => name.text), ...propertiesAssignedIn(method)];
}
