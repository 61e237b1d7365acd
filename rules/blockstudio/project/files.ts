/** Where Blockstudio's files are. */
import { type Sources, Unreadable } from '#project';
import { hasBlockstudioKey } from './detect.ts';
import { type Document, documentsAt, isOnAt, nodeAt } from './json.ts';

const TOOL_FILE = /^(?:block|package|package-lock|composer|[jt]sconfig|\..*)\.json$/;

/** With its last `/`, or empty for the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(folderOf(path).length);
}

export function hasSibling(sources: Sources, path: string, ...names: string[]): boolean {
  return names.some((name) => sources.text(folderOf(path) + name));
}

export function documentsNamed(sources: Sources, name: string): Document[] {
  return documentsAt(sources, sources.pathsMatching(new RegExp(`(?:^|/)${name}\\.json$`)));
}

/** WordPress's own blocks have a `block.json` too. An empty one is broken, in any case. */
export function isBlockstudios({ file, root }: Document): boolean {
  if (root.kind === 'invalid') return hasBlockstudioKey(file.text) || file.text.trim() === '';
  return nodeAt(root, 'blockstudio') !== undefined;
}

/** A JSON file of any name is an extension if it says so. */
export function isExtension({ root }: Document): boolean {
  return isOnAt(root, 'blockstudio', 'extend');
}

/** The files that say that they are extensions, and the others in an `extensions/` near blocks. */
export function extensionDocuments(sources: Sources): Document[] {
  const blocks = sources.pathsMatching(/(?:^|\/)block\.json$/);
  const isInFolder = (path: string) => {
    const parent = /^(|.*\/)extensions\/[^/]+$/.exec(path)?.[1];
    return parent !== undefined && blocks.some((block) => block.startsWith(parent));
  };
  const paths = sources
    .pathsMatching(/\.json$/)
    .filter((path) => !TOOL_FILE.test(fileNameOf(path)))
    .filter((path) => isInFolder(path) || sources.text(path)?.text.includes('"extend"'));
  return documentsAt(sources, paths).filter(
    (document) => isInFolder(document.file.path) || isExtension(document),
  );
}

/** Whether any PHP file passes this string to one of these functions. It reads them all. */
export function isPassedTo(sources: Sources, functions: string[], value: string): boolean {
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
