import { safeParse } from 'valibot';
import { option, type Project, toBytes, UsageError } from '../../src/api/index.ts';

const SETTINGS = option.strictObject({
  entityStorage: option.optional(option.record(option.string(), option.string()), {}),
});

/** The storage classes that `phplx.json` names. */
export function statedTypesOf({ config, configPath }: Project): { id: string; storage: string }[] {
  const { success, output } = safeParse(SETTINGS, config.settings.drupal ?? {});
  if (!success) {
    throw new UsageError(
      `${configPath}: "settings.drupal" takes only "entityStorage", with a class name for each entity type.`,
    );
  }
  return Object.entries(output.entityStorage).map(([id, name]) => ({ id, storage: toBytes(name) }));
}
