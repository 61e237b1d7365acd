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
  parentConstructorCall,
  propertiesAssignedIn,
} from '../code.ts';
import { isTestPath, type Site } from '../extensions.ts';

export const missingParentConstructor = defineRule({
  id: 'drupal/missing-parent-constructor',
  summary: "A constructor does not call its parent's.",
  explanation: `What the parent's constructor sets up is then missing. A plug-in manager that brings
    its own discovery, as one for YAML plug-ins does, is meant to skip it and is not reported. Nor
    are tests, or a constructor that itself sets each property that the parent's would.`,
  knownAs: ['constructor.missingParentCall'],
  check: (context) => ({
    method(method) {
      const { file, types, report } = context;
      if (!isConstructor(method) || !method.body || isTestPath(file.path)) return;
      if (parentConstructorCall(method)) return;
      const owner = types.classAt(method);
      const skipped = owner?.parent?.methods.find('__construct');
      if (!owner || !skipped || skipped.summary.isAbstract || skipped.visibility === 'private')
        return;
      if (bringsDiscovery(owner, method) || callsAlias(owner, method)) return;
      if (replaces(context, method, skipped)) return;
      report(method.name, `${owner}::__construct() does not call ${skipped}.`);
    },
  }),
});

/** The parent's constructor only prepares the discovery of annotated classes. */
function bringsDiscovery(owner: ClassInfo, method: Method): boolean {
  const isManager = descendsFrom(
    owner,
    'Drupal\\Component\\Plugin\\PluginManagerInterface',
    'Drupal\\Core\\Plugin\\DefaultPluginManager',
  );
  const isOwn = (name: string) =>
    owner.methods.find(name)?.owner.name.match(/^Drupal\\\w+\\Plugin\\\w+$/) === null;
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
