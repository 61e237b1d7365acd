import type { Pack } from '#pack';
import type { Project } from '#project';
import type { ProjectPacks } from './custom-packs.ts';
import { checkSettings } from './pack-settings.ts';

/** These packs, and those of the project's plug-ins. With no plug-in, no loader is loaded. */
export async function packsOf(project: Project, known: readonly Pack[]): Promise<ProjectPacks> {
  const found =
    project.config.plugins.length + project.config.rewrites.length === 0
      ? { packs: known, fingerprint: '' }
      : await (await import('./custom-packs.ts')).loadPlugins(project, known);
  await checkSettings(project, found.packs);
  return found;
}
