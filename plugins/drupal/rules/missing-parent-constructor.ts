import {
  type ClassInfo,
  defineRule,
  descendantsOf,
  isConstructor,
  locateMethod,
  type Method,
  type MethodInfo,
} from '../../../src/api/index.ts';
import {
  asPropertyAssignment,
  descendsFrom,
  isTestClass,
  parentConstructorCall,
  propertiesAssignedIn,
} from '../code.ts';
import type { Site } from '../extensions.ts';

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

export const missingParentConstructor = defineRule({
  id: 'drupal/missing-parent-constructor',
  summary: "A constructor does not call its parent's.",
  explanation: `What the parent's constructor sets up is then missing. A plug-in manager that brings
    its own discovery, as one for YAML plug-ins does, is meant to skip it and is not reported. Nor
    are tests, the attribute and annotation classes of plug-ins, or a constructor that itself sets
    each property that the parent's would.`,
  knownAs: ['constructor.missingParentCall'],
  check: (context) => ({
    method(method) {
      const { types, report } = context;
      if (!isConstructor(method) || !method.body) return;
      if (parentConstructorCall(method)) return;
      const owner = types.classAt(method);
      const skipped = owner?.parent?.methods.find('__construct');
      if (!owner || !skipped || skipped.summary.isAbstract || skipped.visibility === 'private')
        return;
      if (isTestClass(owner) || bringsDiscovery(owner, method) || callsAlias(owner, method)) return;
      if (descendsFrom(owner, ...PLUGIN_DEFINITIONS) || replaces(context, method, skipped)) return;
      report(method.name, `${owner}::__construct() does not call ${skipped}.`);
    },
  }),
});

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
