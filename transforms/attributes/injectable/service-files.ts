/** Symfony's container, and so Drupal's, autowires a type only if a service has it as id or alias. */
import { type Analysis, looksLikeTestPath } from '#analysis';
import { entriesOf, nodeAt, parseXml, parseYaml, type XmlElement } from '#formats';
import { type Sources, Unreadable } from '#project';
import { type ClassInfo, nameOfValue, valueOfExpression } from '#symbols';
import { callsMethod, type SourceText, shortName } from '#syntax';

const SERVICE_FILE = /(?:^|\/)(?:[\w-]+\.)?services\.(?:ya?ml|xml)$|(?:^|\/)config\/services\.php$/;
const MAY_SCAN_FOLDER = /resource|load/;

/** What a service file offers to autowiring, in every environment. */
interface Definitions {
  /** The ids of services and aliases, and the types under `_defaults.bind`. */
  ids: string[];
  /** As with `resource: '../src/'`. Each interface there becomes an alias of its only class. */
  scansFolder: boolean;
  /** Why the file cannot be read. It then offers nothing that a fix could rely on. */
  problem?: string;
}

const NO_DEFINITIONS: Definitions = { ids: [], scansFolder: false };

/**
 * A caution if autowiring may find no service for the type. Undefined if it will, or if the project
 * has no service file.
 */
export function missingServiceAliasOf(
  injectable: ClassInfo,
  { sources, shared }: Analysis,
): string | undefined {
  const paths = sources.pathsMatching(SERVICE_FILE).filter((path) => !looksLikeTestPath(path));
  if (paths.length === 0) return undefined;
  let problem: string | undefined;
  for (const path of paths) {
    // A Drupal site has hundreds of these files, and parsing YAML is slow.
    const text = sources.text(path)?.text ?? '';
    const mayScan = injectable.isInterface && MAY_SCAN_FOLDER.test(text);
    if (!mayScan && !text.includes(shortName(injectable.name))) continue;
    const found = shared(`service ids in ${path}`, () => definitionsIn(sources, path));
    if (found.ids.includes(injectable.name) || (mayScan && found.scansFolder)) return undefined;
    problem ??= found.problem;
  }
  return problem
    ? `autowiring needs a service with the id or alias ${injectable}, and ${problem}`
    : `no service has the id or alias ${injectable}, and autowiring needs one`;
}

function definitionsIn(sources: Sources, path: string): Definitions {
  if (path.endsWith('.php')) return definitionsInPhp(sources, path);
  const file = sources.text(path) as SourceText;
  return path.endsWith('.xml') ? definitionsInXml(file) : definitionsInYaml(file);
}

function definitionsInYaml(file: SourceText): Definitions {
  const root = parseYaml(file);
  if (root.kind === 'invalid') return { ...NO_DEFINITIONS, problem: root.problem };
  const services = entriesOf(nodeAt(root, 'services'));
  const bindings = entriesOf(nodeAt(services.get('_defaults'), 'bind'));
  return {
    ids: [...services.keys(), ...bindings.keys()],
    scansFolder: [...services.values()].some((entry) => nodeAt(entry, 'resource')),
  };
}

function definitionsInXml(file: SourceText): Definitions {
  const root = parseXml(file);
  if (root.kind === 'invalid') return { ...NO_DEFINITIONS, problem: root.problem };
  const childrenNamed = (parents: XmlElement[], name: string) =>
    parents.flatMap(({ children }) => children.filter(({ localName }) => localName === name));
  const valuesOf = (elements: XmlElement[], name: string) =>
    elements.flatMap(({ attributes }) => attributes.get(name)?.value ?? []);
  const sections = childrenNamed([root], 'services');
  const bindings = childrenNamed(childrenNamed(sections, 'defaults'), 'bind');
  return {
    ids: [...valuesOf(childrenNamed(sections, 'service'), 'id'), ...valuesOf(bindings, 'key')],
    scansFolder: childrenNamed(sections, 'prototype').length > 0,
  };
}

/** `$services->alias(Store::class, Disk::class)`, `->set(Store::class)` and `->load(…)`. */
function definitionsInPhp(sources: Sources, path: string): Definitions {
  const file = sources.open(path);
  if (file instanceof Unreadable)
    return { ...NO_DEFINITIONS, problem: `${path} cannot be parsed (${file.reason})` };
  const calls = file.nodesOf('methodCall');
  const ids = calls
    .filter((call) => callsMethod(call, 'alias') || callsMethod(call, 'set'))
    .flatMap((call) => call.arguments.items[0]?.value ?? [])
    .flatMap((id) => nameOfValue(valueOfExpression(id)) ?? []);
  return { ids, scansFolder: calls.some((call) => callsMethod(call, 'load')) };
}
