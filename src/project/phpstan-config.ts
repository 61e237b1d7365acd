/**
 * Reads `phpstan.neon` and the files that it includes, so that a project that comes from PHPStan's
 * extensions need not repeat their settings in phplx.json.
 */

import { posix } from 'node:path';
import {
  type ConfigNode,
  decodeText,
  entriesOf,
  itemsOf,
  nodeAt,
  parseNeon,
  stringOf,
} from '#formats';
import { SourceText, toBytes, toText } from '#syntax';
import { foldersAround, leavesRoot } from './paths.ts';
import type { Sources } from './sources.ts';
import { UsageError } from './usage-error.ts';

/** In the order in which PHPStan looks for them. */
const CONFIG_FILES = [
  '.phpstan.neon',
  'phpstan.neon',
  '.phpstan.neon.dist',
  'phpstan.neon.dist',
  '.phpstan.dist.neon',
  'phpstan.dist.neon',
];

const MAY_INCLUDE = /\bincludes['"]?\s*[:=]/;

/**
 * The values that the files give to a key below `parameters`. They come in the order in which
 * PHPStan merges them: a later scalar wins, and lists and maps add up.
 *
 * An invalid file that mentions the key stops the run, as it stops PHPStan, since the setting would
 * otherwise be lost without a word. Any other invalid file is passed over.
 */
export function phpStanParameter(sources: Sources, ...keys: string[]): ConfigNode[] {
  const folders = foldersAround(sources.project.folder);
  const path = folders
    .flatMap((folder) => CONFIG_FILES.map((name) => posix.join(folder, name)))
    .find((each) => sources.text(each));
  const roots = path ? rootsMentioning(sources, path, keys, new Set()) : [];
  return ['parameters', ...keys].reduce(valuesUnder, roots);
}

/** A parameter's value as bytes, if it is a string. */
export function phpStanString(sources: Sources, ...keys: string[]): string | undefined {
  return stringOf(phpStanParameter(sources, ...keys).at(-1));
}

/**
 * A path from PHPStan's configuration, made relative to the root. Nothing if it leads out of the
 * project, or has a `%parameter%` that only PHPStan knows.
 */
export function phpStanPath(node: ConfigNode, relativeTo: string): string | undefined {
  const written = toText(stringOf(node) ?? '');
  const expanded = written
    .replace(/^%currentWorkingDirectory%/, '.')
    .replace(/^%rootDir%/, 'vendor/phpstan/phpstan');
  if (expanded === '' || expanded.includes('%') || posix.isAbsolute(expanded)) return undefined;
  const path = posix.join(expanded === written ? relativeTo : '', expanded);
  return leavesRoot(path) ? undefined : path;
}

/** `key!:` replaces what earlier files gave, where `key:` adds to it. */
function valuesUnder(maps: ConfigNode[], key: string): ConfigNode[] {
  return maps.map(entriesOf).reduce<ConfigNode[]>((values, entries) => {
    const replacement = entries.get(`${key}!`);
    return replacement ? [replacement] : values.concat(entries.get(key) ?? []);
  }, []);
}

/** Included files come before the file that includes them. */
function rootsMentioning(
  sources: Sources,
  path: string,
  keys: string[],
  seen: Set<string>,
): ConfigNode[] {
  // An extension's own file in vendor/ holds its defaults, which are not the project's choice.
  if (seen.has(path) || sources.project.isVendor(path) || !/\.neon(?:\.dist)?$/.test(path))
    return [];
  seen.add(path);
  const text = toBytes(decodeText(sources.text(path)?.text ?? ''));
  const mentionsKeys = keys.every((key) => new RegExp(`\\b${key}\\b`).test(text));
  // This spares parsing a baseline, which can have megabytes.
  if (!mentionsKeys && !MAY_INCLUDE.test(text)) return [];
  const root = parseNeon(new SourceText(path, text));
  if (root.kind === 'invalid') {
    if (!mentionsKeys) return [];
    throw new UsageError(`${toText(root.problem)}, so its ${keys.join('.')} cannot be read.`);
  }
  const included = itemsOf(nodeAt(root, 'includes'))
    .flatMap((item) => phpStanPath(item, posix.dirname(path)) ?? [])
    .flatMap((includedPath) => rootsMentioning(sources, includedPath, keys, seen));
  return [...included, root];
}
