import { type Pack, settingsOf } from '#pack';
import { didYouMean, type Project, UsageError } from '#project';

/** Before any file is read, so that a wrong setting stops every run and not only those that use it. */
export async function checkSettings(project: Project, packs: readonly Pack[]): Promise<void> {
  for (const name of Object.keys(project.config.settings)) {
    const pack = packs.find((each) => each.name === name);
    const problem = `${project.configPath}: there is no key "settings.${name}"`;
    if (!pack) {
      const names = packs.map((each) => each.name);
      throw new UsageError(`${problem}. ${didYouMean(name, names)}`);
    }
    const { settings } = await pack.load();
    if (!settings) throw new UsageError(`${problem}: that pack has no settings.`);
    settingsOf(project, name, settings);
  }
}
