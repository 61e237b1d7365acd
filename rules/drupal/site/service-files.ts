/** Reads the definitions in one `*.services.yml`. */
import {
  type ConfigNode,
  entriesOf,
  itemsOf,
  nodeAt,
  nodesIn,
  parseYaml,
  stringOf,
} from '#formats';
import { type SourceText, withoutLeadingSeparator } from '#syntax';

export interface Service {
  id: string;
  path: string;
  /** The module that defines it, or `core`. */
  provider: string;
  class?: string;
  alias?: string;
  parent?: string;
  decorates?: string;
  /** For `['@clock', 5]`, this is `['clock', null]`. Absent if the arguments have names. */
  arguments?: (string | null)[];
  /** The services that the container must build before this one. */
  needs: string[];
  /** The methods that the container calls on it. */
  calls: string[];
  tags: string[];
  /** For a `service_collector`, the tags of the services that the container hands to it. */
  collects: string[];
  hasFactory: boolean;
  isAbstract: boolean;
  isAutowired: boolean;
  isLazy: boolean;
  isShared: boolean;
}

export interface ServiceFile {
  services: Service[];
  /** Why the file cannot be read. Its services are then unknown, though the list is empty. */
  problem?: string;
}

/** These keys below `services` hold settings for the file's other entries. */
const NOT_SERVICES = ['_defaults', '_instanceof'];

export function readServiceFile(file: SourceText, provider: string): ServiceFile {
  const root = parseYaml(file);
  if (root.kind === 'invalid') return { services: [], problem: root.problem };
  const autowireDefault = nodeAt(root, 'services', '_defaults', 'autowire');
  const services = [...entriesOf(nodeAt(root, 'services'))]
    .filter(([id]) => !NOT_SERVICES.includes(id))
    .map(([id, entry]) => ({
      ...definitionOf(id, entry),
      isAutowired: booleanOf(nodeAt(entry, 'autowire') ?? autowireDefault) === true,
      path: file.path,
      provider,
    }));
  return { services };
}

/** An entry is a map, or else short for one: `'@clock'` is an alias, and a list is the arguments. */
function definitionOf(id: string, entry: ConfigNode) {
  const keys = entriesOf(entry);
  const parent = stringOf(keys.get('parent'));
  const name = stringOf(keys.get('class')) ?? (id.includes('\\') && !parent ? id : undefined);
  const given = entry.kind === 'list' ? entry : keys.get('arguments');
  const hasNamedArguments = entriesOf(given).size > 0;
  const tags = itemsOf(keys.get('tags'));
  return {
    id,
    class: name && withoutLeadingSeparator(name),
    alias: requiredServiceIn(entry) ?? stringOf(keys.get('alias')),
    parent,
    decorates: stringOf(keys.get('decorates')),
    arguments: hasNamedArguments
      ? undefined
      : itemsOf(given).map((value) => requiredServiceIn(value) ?? null),
    needs: [given, keys.get('calls'), keys.get('factory'), keys.get('configurator')].flatMap(
      servicesBelow,
    ),
    calls: itemsOf(keys.get('calls')).flatMap(methodsOfCall),
    tags: tags.flatMap((tag) => nameOfTag(tag) ?? []),
    collects: tags
      .filter((tag) => nameOfTag(tag) === 'service_collector')
      .map((tag) => stringOf(nodeAt(tag, 'tag')) ?? id),
    hasFactory: keys.has('factory'),
    isAbstract: booleanOf(keys.get('abstract')) === true,
    isLazy: booleanOf(keys.get('lazy')) === true,
    isShared: booleanOf(keys.get('shared')) !== false,
  };
}

/** A call is written `[setClock, […]]`, `{ method: setClock }` or `setClock: […]`. */
function methodsOfCall(call: ConfigNode): string[] {
  const method = stringOf(call.kind === 'list' ? call.items[0] : nodeAt(call, 'method'));
  return method === undefined ? [...entriesOf(call).keys()] : [method];
}

/** A tag is written `event_subscriber` or `{ name: event_subscriber }`. */
function nameOfTag(tag: ConfigNode): string | undefined {
  return stringOf(tag) ?? stringOf(nodeAt(tag, 'name'));
}

/** The id in `@clock`. `@@` is an escaped `@`, and `@?clock` is a service that may be absent. */
function requiredServiceIn(node: ConfigNode): string | undefined {
  return /^@([^@?].*)/.exec(stringOf(node) ?? '')?.[1];
}

/** The ids in each `@clock` and `@?clock`, at any depth. */
function servicesBelow(root: ConfigNode | undefined): string[] {
  return (root ? nodesIn(root) : []).flatMap(
    (node) => /^@\??([^@?].*)/.exec(stringOf(node) ?? '')?.[1] ?? [],
  );
}

function booleanOf(node: ConfigNode | undefined): boolean | undefined {
  return node?.kind === 'scalar' && typeof node.value === 'boolean' ? node.value : undefined;
}
