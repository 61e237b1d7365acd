import type { Project } from '../../src/api/index.ts';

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

function isExtension({ store }: Project, path: string): boolean {
  const info = store.resolveFile(path) && store.read(path);
  return /^(?:\xef\xbb\xbf)?type: *['"]?(?:module|theme|profile)\b/m.test(info ?? '');
}
