import type { Session } from '#engine';
import type { Pack } from '#pack';
import type { Project } from '#project';

/** What a user should know about the project, since it limits what phplx can tell. */
export function notesOn(project: Project, packs: readonly Pack[]): string[] {
  const { isPhpVersionAssumed, composer, unreadableFolders } = project;
  const notes = unreadableFolders.map(
    (folder) => `${folder}/ cannot be read, so any code in it is unknown.`,
  );
  const [missing, ...more] = project.missingCode;
  if (missing !== undefined)
    notes.push(
      `${missing}${more.length > 0 ? ` and ${more.length} more are` : ' is'} not checked out, so that code is unknown.`,
    );
  if (project.isConfigInherited) notes.push(`The configuration is ${project.configPath}.`);
  if (isPhpVersionAssumed) {
    notes.push(
      'No PHP version is set, so no fix writes syntax that an old PHP would reject. Set it in composer.json or with --php-version.',
    );
  }
  const known = packs.flatMap(({ knownPackages }) => knownPackages ?? []);
  const dependencies = composer?.dependencies.filter((name) => !known.includes(name)) ?? [];
  if (composer && dependencies.length > 0 && !composer.isInstalled) {
    const some =
      dependencies.slice(0, 3).join(', ') + (dependencies.length > 3 ? ' and others' : '');
    notes.push(
      `${composer.vendorFolder}/ is not installed, so the classes of ${some} are unknown, ` +
        'and code that builds on them is not fully checked. Run "composer install".',
    );
  }
  return notes;
}

/** The notes on each subproject of a run, each once. */
export function notesOnAll(sessions: readonly Session[], packs: readonly Pack[]): string[] {
  const projects = sessions
    .filter(({ targets }, index) => targets.length > 0 || index === sessions.length - 1)
    .map(({ workspace }) => workspace.project);
  return [...new Set(projects.flatMap((project) => notesOn(project, packs)))];
}
