/** The storage class of each entity type. */

import { looksLikeTestPath } from '#analysis';
import { entriesOf, nodeAt, stringOf } from '#formats';
import { phpStanParameter } from '#project';
import type { ClassInfo, Value } from '#symbols';
import { withoutLeadingSeparator } from '#syntax';
import { classAt, type Site } from './extensions.ts';
import { statedTypesOf } from './settings.ts';

const DEFAULT_STORAGES = new Map([
  ['ContentEntityType', 'Drupal\\Core\\Entity\\Sql\\SqlContentEntityStorage'],
  ['ConfigEntityType', 'Drupal\\Core\\Config\\Entity\\ConfigEntityStorage'],
  ['EntityType', undefined],
]);

interface EntityType {
  id: string | undefined;
  storage: string | undefined;
}

export function storageOf(site: Site, id: string): string | undefined {
  const among = (types: EntityType[]) => types.find((type) => type.id === id && type.storage);
  const found =
    among(statedTypesOf(site.project)) ??
    among(site.shared('drupal configured entity types', () => configuredTypes(site))) ??
    among(site.shared('drupal declared entity types', () => declaredTypes(site)));
  return found?.storage && withoutLeadingSeparator(found.storage);
}

/**
 * phpstan-drupal's `entityMapping`, and `entityTypeStorageMapping` as its first versions had it.
 * The entry that wins comes first.
 */
function configuredTypes({ sources }: Site): EntityType[] {
  return ['entityTypeStorageMapping', 'entityMapping']
    .flatMap((key) => phpStanParameter(sources, 'drupal', key))
    .flatMap((mapping) => [...entriesOf(mapping)])
    .map(([id, entry]) => ({ id, storage: stringOf(entry) ?? stringOf(nodeAt(entry, 'storage')) }))
    .reverse();
}

/** From the attributes and annotations of entity classes. Those of test modules come last. */
function declaredTypes(site: Site): EntityType[] {
  return site.sources
    .pathsMatching(/(?:^|\/)(?:src|lib\/Drupal\/Core\/\w+)\/Entity\/.+\.php$/)
    .toSorted((first, second) => +looksLikeTestPath(first) - +looksLikeTestPath(second))
    .flatMap((path) => {
      const inCore = /(?:^|\/)lib\/(Drupal\/Core\/.+)\.php$/.exec(path)?.[1];
      const name = inCore?.replaceAll('/', '\\') ?? classAt(site, path);
      const info = name === undefined ? undefined : site.symbols.findClass(name);
      return (info && (fromAttribute(site, info) ?? fromAnnotation(info))) ?? [];
    });
}

function fromAttribute(site: Site, info: ClassInfo): EntityType | undefined {
  for (const [kind, fallback] of DEFAULT_STORAGES) {
    const given = info.attribute(`Drupal\\Core\\Entity\\Attribute\\${kind}`)?.arguments;
    if (!given) continue;
    const id = given.find(({ name }) => name === 'id' || name === null)?.value;
    const handlers = given.find(({ name }) => name === 'handlers')?.value;
    if (handlers && handlers.kind !== 'array') return undefined;
    const storage = handlers?.items.find(({ key }) => stringIn(site, key) === 'storage')?.value;
    return { id: stringIn(site, id), storage: storage ? stringIn(site, storage) : fallback };
  }
  return undefined;
}

function fromAnnotation({ summary }: ClassInfo): EntityType | undefined {
  const [, kind = '', body = ''] = /@(\w*EntityType)\((.*)/s.exec(summary.doc ?? '') ?? [];
  if (!DEFAULT_STORAGES.has(kind)) return undefined;
  // The keys of nested maps, such as `"id"` in `entity_keys`, are quoted.
  const id = /(?<![\w"])id\s*=\s*"([^"]+)"/.exec(body)?.[1];
  const storage = /"storage"\s*[=:]\s*"([^"]+)"/.exec(body)?.[1];
  return { id, storage: storage?.replaceAll('\\\\', '\\') ?? DEFAULT_STORAGES.get(kind) };
}

function stringIn({ symbols }: Site, value: Value | null | undefined): string | undefined {
  const resolved = value && symbols.resolveValue(value);
  if (resolved?.kind === 'className') return resolved.name;
  return resolved?.kind === 'string' ? resolved.value : undefined;
}
