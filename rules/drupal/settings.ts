import { option, type Project, settingsOf, toBytes } from '#api';

export const settings = option.strictObject({
  entityStorage: option.optional(option.record(option.string(), option.string()), {}),
});

/** The storage classes that `phplx.json` names. */
export function statedTypesOf(project: Project): { id: string; storage: string }[] {
  const { entityStorage } = settingsOf(project, 'drupal', settings);
  return Object.entries(entityStorage).map(([id, name]) => ({ id, storage: toBytes(name) }));
}
