/** Reads the definitions in one `*.services.yml`. */
import { type SourceText, withoutLeadingSeparator } from '#syntax';
import { asList, asMap, asString, readYaml } from './yaml.ts';

export interface Service {
  id: string;
  path: string;
  /** The module that defines it, or `core`. */
  provider: string;
  class?: string;
  alias?: string;
  parent?: string;
  decorates?: string;
  /** The service that each argument is, or `null` for any other value. Absent if they have names. */
  arguments?: (string | null)[];
  /** The services that must be built for it. */
  needs: string[];
  /** The methods that the container calls on it. */
  calls: string[];
  tags: string[];
  /** The tags of the services that are handed to it. */
  collects: string[];
  hasFactory: boolean;
  isAbstract: boolean;
  isAutowired: boolean;
  isLazy: boolean;
  isShared: boolean;
}

export interface ServiceFile {
  services: Service[];
  /** Why it cannot be read. */
  problem?: string;
}

export function readServiceFile(file: SourceText, provider: string): ServiceFile {
  const { data, problem } = readYaml(file);
  const { _defaults, _instanceof, ...entries } = asMap(asMap(data).services);
  const services = Object.entries(entries).map(([id, entry]) => ({
    ...definitionOf(id, { autowire: asMap(_defaults).autowire, ...longFormOf(entry) }),
    path: file.path,
    provider,
  }));
  return problem ? { services, problem } : { services };
}

function longFormOf(entry: unknown): Record<string, unknown> {
  if (Array.isArray(entry)) return { arguments: entry };
  return typeof entry === 'string' ? { alias: referenceIn(entry) } : asMap(entry);
}

function definitionOf(id: string, entry: Record<string, unknown>) {
  const parent = asString(entry.parent);
  const name = asString(entry.class) ?? (id.includes('\\') && !parent ? id : undefined);
  const tags = asList(entry.tags).map((tag) => (asString(tag) ? { name: tag } : asMap(tag)));
  const hasNamedArguments = Object.keys(asMap(entry.arguments)).length > 0;
  return {
    id,
    class: name && withoutLeadingSeparator(name),
    alias: asString(entry.alias),
    parent,
    decorates: asString(entry.decorates),
    arguments: hasNamedArguments
      ? undefined
      : asList(entry.arguments).map((value) => referenceIn(value) ?? null),
    needs: referencesIn([entry.arguments, entry.calls, entry.factory, entry.configurator]),
    calls: asList(entry.calls).flatMap(
      (call) => asString(asList(call)[0] ?? asMap(call).method) ?? Object.keys(asMap(call)),
    ),
    tags: tags.flatMap((tag) => asString(tag.name) ?? []),
    collects: tags
      .filter((tag) => tag.name === 'service_collector')
      .map((tag) => asString(tag.tag) ?? id),
    hasFactory: entry.factory !== undefined,
    isAbstract: entry.abstract === true,
    isAutowired: entry.autowire === true,
    isLazy: entry.lazy === true,
    isShared: entry.shared !== false,
  };
}

/** `@@` is an escaped `@`, and `@?` marks a service that may be absent. */
function referenceIn(value: unknown): string | undefined {
  return /^@([^@?].*)/.exec(asString(value) ?? '')?.[1];
}

function referencesIn(value: unknown): string[] {
  if (typeof value === 'string') return [referenceIn(value.replace(/^@\?/, '@')) ?? []].flat();
  return [...asList(value), ...Object.values(asMap(value))].flatMap(referencesIn);
}
