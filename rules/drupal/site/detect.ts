import type { Project } from '#project';

/** The folder that holds `core/`, as a prefix of paths. Git usually ignores core, so ask the disk. */
export function drupalRootOf({ store }: Project): string | undefined {
  return ['', 'web/', 'docroot/'].find((root) => store.resolveFile(`${root}core/lib/Drupal.php`));
}

export function usesDrupal(project: Project): boolean {
  return (
    project.uses('drupal/core') ||
    project.uses('drupal/core-recommended') ||
    drupalRootOf(project) !== undefined ||
    project.files.some((path) => path.endsWith('.info.yml') && isExtension(project, path))
  );
}

/** By its text, so that a file in UTF-16 counts, and is named with that cause. */
function isExtension({ store }: Project, path: string): boolean {
  try {
    const info = (store.read(path) ?? '').replaceAll('\0', '');
    return /^[\xbb\xbf\xef\xfe\xff]*['"]?type['"]? *:\s*['"]?(?:module|theme|profile)\b/m.test(
      info,
    );
  } catch {
    return false;
  }
}
