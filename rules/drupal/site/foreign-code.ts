/** Finds Drupal's core and contributed modules, which are read like `vendor/` but never checked. */
import { nodeAt, parseYaml } from '#formats';
import type { Project } from '#project';
import { SourceText } from '#syntax';
import { drupalRootOf } from './detect.ts';

const EXTENSION_FOLDERS = ['modules', 'themes', 'profiles'];

export function foreignFoldersOf(project: Project): string[] {
  const root = drupalRootOf(project);
  return [...(root === undefined ? [] : inSite(project, root)), ...inVendor(project)];
}

function inSite(project: Project, root: string): string[] {
  const sites = foldersIn(project, `${root}sites`).map((site) => `${site}/`);
  const extensions = [root, ...sites]
    .flatMap((base) => EXTENSION_FOLDERS.flatMap((name) => foldersIn(project, base + name)))
    .filter((folder) => folder.endsWith('/contrib') || isDownloaded(project, folder));
  return [`${root}core`, `${root}libraries`, ...extensions];
}

/**
 * Without Composer's installer plug-ins, core and modules are put in `vendor/drupal/`. Composer's
 * autoloader does not list a module's classes, so those folders must be named here.
 */
function inVendor(project: Project): string[] {
  return foldersIn(project, `${project.composer?.vendorFolder ?? 'vendor'}/drupal`).filter(
    (folder) =>
      folder.endsWith('/core') ||
      project.store.entries(folder).some((name) => name.endsWith('.info.yml')),
  );
}

/** drupal.org adds a `datestamp` to the info file of each release that it packages. */
function isDownloaded({ store }: Project, folder: string): boolean {
  return store
    .entries(folder)
    .filter((name) => name.endsWith('.info.yml') && store.resolveFile(`${folder}/${name}`))
    .some((name) => hasDatestamp(new SourceText(name, store.read(`${folder}/${name}`) ?? '')));
}

/** An invalid file that has the word counts, so that no fix edits what may be a download. */
function hasDatestamp(infoFile: SourceText): boolean {
  if (!infoFile.text.includes('datestamp')) return false;
  const root = parseYaml(infoFile);
  return root.kind === 'invalid' || nodeAt(root, 'datestamp') !== undefined;
}

function foldersIn({ store }: Project, folder: string): string[] {
  return store.entries(folder).map((name) => `${folder}/${name}`);
}
