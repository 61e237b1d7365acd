/** Questions about a single tag. */
import type { DocType, DocVariable, Tag } from '#syntax';

const RANGE_KEYS = new Set(['start', 'end']);

/** The `$id` of `@param int $id`. */
export function variableOf({ value }: Tag): DocVariable | undefined {
  return (value?.kind === 'variable' && value.variable) || undefined;
}

/** The `int` of `@param int $id`, `@var int` or `@return int`. */
export function docTypeOf({ value }: Tag): DocType | undefined {
  return ((value?.kind === 'variable' || value?.kind === 'type') && value.type) || undefined;
}

export function isAboutParameter({ name }: Tag): boolean {
  return name === 'param' || name === 'param-out' || name === 'param-closure-this';
}

/**
 * Whether `tag` adds nothing to `other`: it has the same name, type and variable, and no
 * description of its own. Spacing and the `@phpstan-` or `@psalm-` prefix are ignored.
 */
export function onlyRepeats(tag: Tag, other: Tag): boolean {
  const meaningOf = ({ name, value }: Tag) =>
    JSON.stringify([name, value], (key, part) => (RANGE_KEYS.has(key) ? undefined : part));
  const addsNoText = tag.description === '' || tag.description === other.description;
  return tag.value !== null && addsNoText && meaningOf(tag) === meaningOf(other);
}
