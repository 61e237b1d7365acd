import { CONFIG_FILE } from './config.ts';
import type { FileStore } from './file-store.ts';
import { foldersAround, isWithin } from './paths.ts';
import { Project } from './project.ts';

/** The path arguments and the staged files, which each narrow a run. */
export interface Narrowing {
  paths?: readonly string[] | undefined;
  within?: readonly string[] | undefined;
}

/**
 * The subprojects that a run has to open, as values for the option `subproject`. A project that has
 * none gives one `undefined`.
 */
export function subprojectsToRun(
  whole: Project,
  { paths, within }: Narrowing,
): (string | undefined)[] {
  const { layout } = whole;
  if (layout.subprojects.length === 1) return [undefined];
  const isNamed = (path: string) => !paths || paths.some((named) => isWithin(path, named));
  const files = within?.filter(isNamed) ?? [...whole.files.filter(isNamed), ...(paths ?? [])];
  const wanted = new Set(
    files.filter((path) => !whole.whyReadOnly(path)).map((path) => layout.subprojectOf(path)),
  );
  const chosen = layout.subprojects.filter(
    (folder) => wanted.has(folder) && isEntered(whole, folder, paths !== undefined),
  );
  return chosen.length > 0 ? chosen : [''];
}

export function openSubproject(
  whole: Project,
  subproject: string | undefined,
  store: FileStore = whole.store.unrecorded,
): Project {
  if (subproject === undefined && store === whole.store.unrecorded) return whole;
  return new Project(whole.root, store, { ...whole.options, subproject });
}

/** A `phplx.json` does not count in a folder that a configuration around it leaves out, such as one of test data. */
function isEntered(whole: Project, subproject: string, hasPathArguments: boolean): boolean {
  const nested = foldersAround(subproject)
    .filter((folder) => whole.layout.configFolders.has(folder))
    .reverse();
  return nested.every((folder, index) => {
    const outer = index === 0 ? whole : openSubproject(whole, nested[index - 1]);
    const { paths, exclude } = outer.config;
    if (outer.matcherFor(exclude)(`${folder}/${CONFIG_FILE}`)) return false;
    const isChosen = outer.matcherFor(paths);
    return (
      hasPathArguments ||
      paths.length === 0 ||
      whole.files.some((path) => isWithin(path, folder) && isChosen(path))
    );
  });
}
