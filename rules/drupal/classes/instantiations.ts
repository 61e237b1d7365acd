import { Unreadable } from '#project';
import type { ClassInfo } from '#symbols';
import { foldCase, sameName, shortName } from '#syntax';
import { PHP_FILE_EXTENSIONS, type SiteContext } from '../site/extensions.ts';

interface Instantiation {
  path: string;
  start: number;
  end: number;
}

const PHP_PATH = new RegExp(`\\.(?:php|${PHP_FILE_EXTENSIONS.join('|')})$`);

const NAME = /([\w\\\x80-\xff]+)/.source;
const SPACE_OR_COMMENTS = /(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|(?:\/\/|#).*[\r\n])*/.source;

/**
 * Matches the name after `new`, or before the `as` of `use Mailer as Alias`. It only chooses which
 * files to parse. The name is in a lookahead, so that a comment which ends in "new" does not
 * swallow a real `new` on the next line.
 */
const CANDIDATE = new RegExp(
  `\\bnew(?=${SPACE_OR_COMMENTS}${NAME})|\\bas\\s(?<=${NAME}\\s+as\\s)`,
  'gi',
);

/** Each `new ThisClass` in the project's own code. */
export function instantiationsOf(site: SiteContext, { name }: ClassInfo): Instantiation[] {
  const candidates = site.shared('drupal names after new', () => pathsByCandidate(site));
  return (candidates[keyOf(name)] ?? []).flatMap((path) => {
    const file = site.sources.open(path);
    return (file instanceof Unreadable ? [] : file.nodesOf('new'))
      .filter((node) => node.class.kind === 'name' && sameName(node.class.resolved, name))
      .map(({ start, end }) => ({ path, start, end }));
  });
}

/** For each short class name, the files that may create such an object. */
function pathsByCandidate({ project, sources }: SiteContext): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  for (const path of sources.pathsMatching(PHP_PATH)) {
    if (project.isVendor(path)) continue;
    const matches = [...(sources.text(path)?.text ?? '').matchAll(CANDIDATE)];
    for (const key of new Set(
      matches.map(([, instantiated, aliased]) => keyOf(instantiated ?? aliased ?? '')),
    )) {
      paths[key] ??= [];
      paths[key].push(path);
    }
  }
  return paths;
}

/** The prefix keeps a class named `Constructor` apart from the keys that every object has. */
function keyOf(name: string): string {
  return `new ${foldCase(shortName(name))}`;
}
