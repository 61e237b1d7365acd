/** The storage class of each entity type. */

import { looksLikeTestPath } from '#analysis';
import { entriesOf, nodeAt, stringOf } from '#formats';
import { phpStanParameter } from '#project';
import type { ClassInfo, SharedTable, Value } from '#symbols';
import { withoutLeadingSeparator } from '#syntax';
import { expectedClassAt, type SiteContext } from './extensions.ts';
import { entityTypesInSettings } from './settings.ts';

/** For each attribute or annotation that declares an entity type, the storage if it names none. */
const DEFAULT_STORAGES = new Map([
  ['ContentEntityType', 'Drupal\\Core\\Entity\\Sql\\SqlContentEntityStorage'],
  ['ConfigEntityType', 'Drupal\\Core\\Config\\Entity\\ConfigEntityStorage'],
  ['EntityType', undefined],
]);

interface EntityType {
  id: string | undefined;
  storage: string | undefined;
}

/**
 * The class that `getStorage('node')` gives: by `phplx.json`, PHPStan's settings, or the entity
 * class.
 */
export function storageOf(site: SiteContext, id: string): string | undefined {
  const findIn = (types: EntityType[]) => types.find((type) => type.id === id && type.storage);
  const found =
    findIn(entityTypesInSettings(site.project)) ??
    findIn(site.shared('drupal configured entity types', () => typesInPhpstanConfig(site))) ??
    site.lookUp(DECLARED_TYPES, id);
  return found?.storage && withoutLeadingSeparator(found.storage);
}

/** By id, the first declaration that names a storage. */
const DECLARED_TYPES: SharedTable<EntityType> = {
  id: 'drupal declared entity types',
  build: (site) =>
    new Map(
      declaredTypes(site)
        .flatMap((type) =>
          type.id !== undefined && type.storage ? [[type.id, type] as const] : [],
        )
        .reverse(),
    ),
};

/**
 * phpstan-drupal's `entityMapping`, and `entityTypeStorageMapping` as its first versions had it.
 * The entry that wins comes first.
 */
function typesInPhpstanConfig({ sources }: SiteContext): EntityType[] {
  return ['entityTypeStorageMapping', 'entityMapping']
    .flatMap((key) => phpStanParameter(sources, 'drupal', key))
    .flatMap((mapping) => [...entriesOf(mapping)])
    .map(([id, entry]) => ({ id, storage: stringOf(entry) ?? stringOf(nodeAt(entry, 'storage')) }))
    .reverse();
}

/** From the attributes and annotations of entity classes. Those of test modules come last. */
function declaredTypes(site: SiteContext): EntityType[] {
  return site.sources
    .pathsMatching(/(?:^|\/)(?:src|lib\/Drupal\/Core\/\w+)\/Entity\/.+\.php$/)
    .toSorted((first, second) => +looksLikeTestPath(first) - +looksLikeTestPath(second))
    .flatMap((path) => {
      const inCore = /(?:^|\/)lib\/(Drupal\/Core\/.+)\.php$/.exec(path)?.[1];
      const name = inCore?.replaceAll('/', '\\') ?? expectedClassAt(site, path);
      const info = name === undefined ? undefined : site.symbols.findClass(name);
      return (info && (fromAttribute(site, info) ?? fromAnnotation(info))) ?? [];
    });
}

function fromAttribute(site: SiteContext, info: ClassInfo): EntityType | undefined {
  for (const [kind, fallback] of DEFAULT_STORAGES) {
    const values = info.attribute(`Drupal\\Core\\Entity\\Attribute\\${kind}`)?.arguments;
    if (!values) continue;
    const id = values.find(({ name }) => name === 'id' || name === null)?.value;
    const handlers = values.find(({ name }) => name === 'handlers')?.value;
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

function stringIn({ symbols }: SiteContext, value: Value | null | undefined): string | undefined {
  const resolved = value && symbols.resolveValue(value);
  if (resolved?.kind === 'className') return resolved.name;
  return resolved?.kind === 'string' ? resolved.value : undefined;
}
