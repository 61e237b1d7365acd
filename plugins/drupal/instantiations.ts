import { type ClassInfo, sameName, shortName, Unreadable } from '../../src/api/index.ts';
import { PHP_ENDINGS, type Site } from './extensions.ts';

export interface Instantiation {
  path: string;
  start: number;
  end: number;
}

const PHP_PATH = new RegExp(`\\.(?:php|${PHP_ENDINGS.join('|')})$`);

/** Where the project's own code says `new` with this class's name. */
export function instantiationsOf(site: Site, { name }: ClassInfo): Instantiation[] {
  const { project, sources, shared } = site;
  const paths = shared('drupal own code', () =>
    sources.pathsMatching(PHP_PATH).filter((path) => !project.isVendor(path)),
  );
  // Every file that can mean the class spells its short name, if only in an import.
  const word = new RegExp(shortName(name), 'i');
  return shared(`drupal instantiations of ${name}`, () =>
    paths
      .filter((path) => word.test(sources.text(path)?.text ?? ''))
      .flatMap((path) => {
        const file = sources.open(path);
        return (file instanceof Unreadable ? [] : file.nodesOf('new'))
          .filter((node) => node.class.kind === 'name' && sameName(node.class.resolved, name))
          .map(({ start, end }) => ({ path, start, end }));
      }),
  );
}
