/** Reads a `phplx.json` with the files that it extends. All paths in the result are relative to the project's root. */

import { posix } from 'node:path';
import type { Config } from './config.ts';
import { CONFIG_FILE, configSchema } from './config.ts';
import type { FileStore } from './file-store.ts';
import { isRecord, parseJson, requireUnicode } from './json.ts';
import { folderOf, patternFromRoot } from './paths.ts';
import { UsageError } from './usage-error.ts';
import { validate } from './validate.ts';

type Stated = Partial<Config>;

/** `folder` is what the file's own paths start from. */
export function readConfig(store: FileStore, path: string, folder = folderOf(path)): Config {
  const config = { ...defaultConfig(), ...readStated(store, path, folder, []) };
  const fixtures = posix.join(folder, config.fixtures);
  // Fixtures end in `.inc`. In a project where that counts as PHP, `fix` would rewrite them.
  const exclude =
    config.plugins.length + config.rewrites.length > 0
      ? [...config.exclude, fixtures]
      : config.exclude;
  return { ...config, fixtures: folder === '' ? config.fixtures : fixtures, exclude };
}

export function defaultConfig(): Config {
  return validate(configSchema, {}, CONFIG_FILE);
}

/** Only the keys that the file or its bases have. `chain` holds the files that led to this one. */
function readStated(store: FileStore, path: string, folder: string, chain: string[]): Stated {
  const extender = chain.at(-1);
  if (chain.includes(path))
    throw new UsageError(`${extender}: "extends" leads in a circle, back to ${path}.`);
  const bytes = store.read(path);
  if (bytes === undefined)
    throw new UsageError(
      extender
        ? `${extender}: "extends" names ${path}, which does not exist.`
        : `${path} does not exist.`,
    );
  requireUnicode(path, bytes);
  const value = parseJson(path, bytes);
  if (!isRecord(value)) throw new UsageError(`${path}: the file must hold a JSON object.`);
  const config = validate(configSchema, value, path);
  const own: Stated = Object.fromEntries(
    Object.entries(config).filter(([key]) => Object.hasOwn(value, key)),
  );
  const bases = [config.extends ?? []].flat().map((name) => {
    const named = posix.join(folderOf(path), name);
    const file = store.resolveFile(posix.join(named, CONFIG_FILE))
      ? posix.join(named, CONFIG_FILE)
      : named;
    // These three say where a project keeps its own files, which a base cannot know.
    const {
      paths: _paths,
      baseline: _baseline,
      fixtures: _fixtures,
      ...shared
    } = readStated(store, file, folderOf(file), [...chain, path]);
    return shared;
  });
  return [...bases, folder === '' ? own : fromRoot(store, own, folder)].reduce(extend, {});
}

/** Lists add up, objects merge key by key, and any other value replaces that of the base. */
function extend(base: Stated, own: Stated): Stated {
  const merged: Record<string, unknown> = { ...base };
  for (const [key, value] of Object.entries(own)) {
    const earlier = merged[key];
    merged[key] =
      Array.isArray(earlier) && Array.isArray(value)
        ? [...new Set([...earlier, ...value])]
        : mergeObjects(earlier, value);
  }
  return merged;
}

function mergeObjects(base: unknown, own: unknown): unknown {
  if (!isRecord(base) || !isRecord(own)) return own;
  return {
    ...base,
    ...Object.fromEntries(
      Object.entries(own).map(([key, value]) => [key, mergeObjects(base[key], value)]),
    ),
  };
}

/** Rewrites the paths of a file in `folder`, so that they start from the root. */
function fromRoot(store: FileStore, stated: Stated, folder: string): Stated {
  const moved = (patterns: string[]) => patterns.map((pattern) => patternFromRoot(folder, pattern));
  const plugin = (name: string) =>
    name.startsWith('.') || store.resolveFile(posix.join(folder, name))
      ? `./${posix.join(folder, name)}`
      : name;
  const { paths, exclude, templates, overrides, acceptHazards, plugins } = stated;
  return {
    ...stated,
    ...(paths && { paths: moved(paths) }),
    ...(exclude && { exclude: moved(exclude) }),
    ...(templates && { templates: moved(templates) }),
    ...(plugins && { plugins: plugins.map(plugin) }),
    ...(overrides && {
      overrides: overrides.map((each) => ({ ...each, paths: moved(each.paths) })),
    }),
    ...(acceptHazards && {
      acceptHazards: acceptHazards.map((each) => ({
        ...each,
        paths: each.paths && moved(each.paths),
        causedBy: each.causedBy && moved(each.causedBy),
      })),
    }),
  };
}
