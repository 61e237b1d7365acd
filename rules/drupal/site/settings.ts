import * as v from 'valibot';
import { settingsOf } from '#pack';
import type { Project } from '#project';
import { toBytes } from '#syntax';

export const settings = v.strictObject({
  entityStorage: v.optional(v.record(v.string(), v.string()), {}),
});

/** The storage classes that `phplx.json` names. */
export function entityTypesInSettings(project: Project): { id: string; storage: string }[] {
  const { entityStorage } = settingsOf(project, 'drupal', settings);
  return Object.entries(entityStorage).map(([id, name]) => ({ id, storage: toBytes(name) }));
}
