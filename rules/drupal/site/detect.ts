import { decodeText, nodeAt, parseYaml, stringOf } from '#formats';
import type { Project } from '#project';
import { SourceText } from '#syntax';

/**
 * The folder that holds `core/`: '', `web/` or `docroot/`. It looks on disk and not in the list of
 * the project's files, because git usually ignores core.
 */
export function drupalRootOf({ store, folder }: Project): string | undefined {
  return ['', 'web/', 'docroot/']
    .map((name) => (folder ? `${folder}/${name}` : name))
    .find((root) => store.resolveFile(`${root}core/lib/Drupal.php`));
}

export function usesDrupal(project: Project): boolean {
  return (
    project.uses('drupal/core') ||
    project.uses('drupal/core-recommended') ||
    drupalRootOf(project) !== undefined ||
    project.files.some((path) => path.endsWith('.info.yml') && isExtensionInfoFile(project, path))
  );
}

const EXTENSION_TYPES = ['module', 'theme', 'profile'];

/** Whether the file has `type: module`, `type: theme` or `type: profile`. */
function isExtensionInfoFile({ store }: Project, path: string): boolean {
  try {
    const bytes = store.read(path) ?? '';
    const root = parseYaml(new SourceText(path, bytes));
    if (root.kind !== 'invalid')
      return EXTENSION_TYPES.includes(stringOf(nodeAt(root, 'type')) ?? '');
    // A broken info file still switches the pack on, whose fix then names the file and the cause.
    const text = decodeText(bytes);
    return text.includes('type') && EXTENSION_TYPES.some((type) => text.includes(type));
  } catch {
    return false;
  }
}
