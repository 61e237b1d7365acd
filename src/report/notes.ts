import type { Project } from '../project/project.ts';

/** What a user should know about the project, since it limits what phplx can tell. */
export function notesOn({ isPhpVersionAssumed, composer }: Project): string[] {
  const notes: string[] = [];
  if (isPhpVersionAssumed) {
    notes.push(
      'No PHP version is set, so 8.0 is assumed. Set it in composer.json or with --php-version.',
    );
  }
  if (composer && composer.dependencies.length > 0 && !composer.isInstalled) {
    const { vendorFolder, dependencies } = composer;
    const some =
      dependencies.slice(0, 3).join(', ') + (dependencies.length > 3 ? ' and others' : '');
    notes.push(
      `${vendorFolder}/ is not installed, so the classes of ${some} are unknown, ` +
        'and code that builds on them is not fully checked. Run "composer install".',
    );
  }
  return notes;
}
