import { Unreadable } from '#project';
import type { ClassInfo } from '#symbols';
import { foldCase, sameName, shortName } from '#syntax';
import { PHP_ENDINGS, type Site } from '../site/extensions.ts';

interface Instantiation {
  path: string;
  start: number;
  end: number;
}

const PHP_PATH = new RegExp(`\\.(?:php|${PHP_ENDINGS.join('|')})$`);

const NAME = /([\w\\\x80-\xff]+)/.source;
const GAP = /(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#).*[\r\n])*/.source;

/**
 * A name after `new`, or before the `as` of an import. It only picks the files to parse. The name is
 * looked at, not passed, since a comment that ends in "new" can stand above a real one.
 */
const CANDIDATE = new RegExp(`\\bnew(?=${GAP}${NAME})|\\bas\\s(?<=${NAME}\\s+as\\s)`, 'gi');

/** Where the project's own code says `new` with this class's name. */
export function instantiationsOf(site: Site, { name }: ClassInfo): Instantiation[] {
  const candidates = site.shared('drupal names after new', () => pathsByCandidate(site));
  return (candidates[keyOf(name)] ?? []).flatMap((path) => {
    const file = site.sources.open(path);
    return (file instanceof Unreadable ? [] : file.nodesOf('new'))
      .filter((node) => node.class.kind === 'name' && sameName(node.class.resolved, name))
      .map(({ start, end }) => ({ path, start, end }));
  });
}

function pathsByCandidate({ project, sources }: Site): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  for (const path of sources.pathsMatching(PHP_PATH)) {
    if (project.isVendor(path)) continue;
    const matches = [...(sources.text(path)?.text ?? '').matchAll(CANDIDATE)];
    for (const key of new Set(matches.map(([, made, aliased]) => keyOf(made ?? aliased ?? '')))) {
      paths[key] ??= [];
      paths[key].push(path);
    }
  }
  return paths;
}

function keyOf(name: string): string {
  return `new ${foldCase(shortName(name))}`;
}
