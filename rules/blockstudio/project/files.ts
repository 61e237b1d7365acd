/** Finds Blockstudio's files in the project. */
import { type Sources, Unreadable } from '#project';
import { hasBlockstudioKey } from './detect.ts';
import { documentsAt, isEnabledAt, type JsonDocument, nodeAt } from './json.ts';

const NEVER_AN_EXTENSION = /^(?:block|package|package-lock|composer|[jt]sconfig|\..*)\.json$/;

/** The folder with its trailing `/`, or '' for the project's root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(folderOf(path).length);
}

/** Whether the file's folder has a file with one of these names. */
export function hasSibling(sources: Sources, path: string, ...names: string[]): boolean {
  return names.some((name) => sources.text(folderOf(path) + name));
}

/** Every `<name>.json` in the project. */
export function documentsNamed(sources: Sources, name: string): JsonDocument[] {
  return documentsAt(sources, sources.pathsMatching(new RegExp(`(?:^|/)${name}\\.json$`)));
}

/**
 * Ordinary WordPress blocks have a `block.json` too, but no `blockstudio` key. An empty file
 * counts, since it is broken for either kind of block.
 */
export function isBlockstudioBlock({ file, root }: JsonDocument): boolean {
  if (root.kind === 'invalid') return hasBlockstudioKey(file.text) || file.text.trim() === '';
  return nodeAt(root, 'blockstudio') !== undefined;
}

/** A JSON file of any name is an extension if it sets `blockstudio.extend`. */
export function isExtension({ root }: JsonDocument): boolean {
  return isEnabledAt(root, 'blockstudio', 'extend');
}

/**
 * The files that set `blockstudio.extend`, and the other JSON files in an `extensions/` folder
 * beside or above a block, which probably should.
 */
export function extensionDocuments(sources: Sources): JsonDocument[] {
  const blocks = sources.pathsMatching(/(?:^|\/)block\.json$/);
  const isInFolder = (path: string) => {
    const parent = /^(|.*\/)extensions\/[^/]+$/.exec(path)?.[1];
    return parent !== undefined && blocks.some((block) => block.startsWith(parent));
  };
  const paths = sources
    .pathsMatching(/\.json$/)
    .filter((path) => !NEVER_AN_EXTENSION.test(fileNameOf(path)))
    .filter((path) => isInFolder(path) || sources.text(path)?.text.includes('"extend"'));
  return documentsAt(sources, paths).filter(
    (document) => isInFolder(document.file.path) || isExtension(document),
  );
}

/**
 * Whether any PHP file passes this string to one of these functions, as in
 * `add_filter('blockstudio/database', …)`. It searches the whole project, so ask it last.
 */
export function isStringPassedTo(sources: Sources, functions: string[], value: string): boolean {
  const literal = new RegExp(`['"]${value.replace(/\W/g, '\\$&')}['"]`);
  return sources.phpFilesMatching(literal).some((path) => {
    const file = sources.open(path);
    if (file instanceof Unreadable) return true;
    return file.nodesOf('string').some(({ value: text, parent }) => {
      const call = parent?.kind === 'argument' ? parent.parent?.parent : undefined;
      const name = call?.kind === 'call' ? file.textOf(call.callee).replace(/^\\/, '') : '';
      return text === value && functions.includes(name.toLowerCase());
    });
  });
}
