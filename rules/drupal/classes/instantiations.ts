import { append } from '#graph';
import type { Sources } from '#project';
import { Unreadable } from '#project';
import type { ClassInfo, SharedTable } from '#symbols';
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
  return (site.lookUp(PATHS_BY_CANDIDATE, keyOf(name)) ?? []).flatMap((path) =>
    site
      .shared(`drupal instantiations in ${path}`, () => instantiationsIn(site.sources, path))
      .flatMap(([className, start, end]) =>
        sameName(className, name) ? { path, start, end } : [],
      ),
  );
}

function instantiationsIn(
  sources: Sources,
  path: string,
): [className: string, start: number, end: number][] {
  const file = sources.open(path);
  return (file instanceof Unreadable ? [] : file.nodesOf('new')).flatMap((node) =>
    node.class.kind === 'name' ? [[node.class.resolved, node.start, node.end]] : [],
  );
}

/** For each short class name, the files that may create such an object. */
const PATHS_BY_CANDIDATE: SharedTable<string[]> = {
  id: 'drupal names after new',
  build({ project, sources }) {
    const paths = new Map<string, string[]>();
    for (const path of sources.pathsMatching(PHP_PATH)) {
      if (project.isVendor(path)) continue;
      const matches = [...(sources.text(path)?.text ?? '').matchAll(CANDIDATE)];
      const keys = matches.map(([, instantiated, aliased]) => keyOf(instantiated ?? aliased ?? ''));
      for (const key of new Set(keys)) append(paths, key, path);
    }
    return paths;
  },
};

function keyOf(name: string): string {
  return foldCase(shortName(name));
}
