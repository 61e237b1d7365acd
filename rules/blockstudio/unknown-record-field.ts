import { defineRule } from '#analysis';
import { membersOf, type Type } from '#types';
import { isAssignedTo } from './templates/php.ts';
import { recordOf, tablesOf } from './types/records.ts';
import { closestNames, didYouMean, nameInString, type Typo } from './typos/suggestions.ts';

export const unknownRecordField = defineRule<Typo>({
  id: 'blockstudio/unknown-record-field',
  summary: 'Code reads a field that a database record does not have.',
  explanation:
    "The records of `Db::get()` have the fields of their block's `db.php`, with `id`, `created_at` and `updated_at`, and `user_id` if the schema is `userScoped`. Nothing is reported for a schema that is partly computed at run time, or in a project that filters `blockstudio/database`.",
  knownAs: ['offsetAccess.notFound'],
  check(context) {
    const { file, types, report } = context;
    if (!/\bDb\b/i.test(file.text)) return {};
    return {
      indexFetch(fetch) {
        if (fetch.index?.kind !== 'string' || isAssignedTo(fetch)) return;
        const writtenName = nameInString(fetch.index);
        const keys = allKeysOf(types.of(fetch.target));
        // Every record has `updated_at`, so this is a quick way to skip other arrays.
        if (!keys?.includes('updated_at') || keys.includes(writtenName.name)) return;
        const table = tablesOf(context).find((each) => {
          const columns = allKeysOf(recordOf(each));
          return columns?.length === keys.length && columns.every((key) => keys.includes(key));
        });
        if (!table) return;
        const suggestions = closestNames(writtenName.name, keys);
        const message = `A record of ${table.block} has no field "${writtenName.name}".`;
        report(writtenName, message + didYouMean(suggestions), { file, writtenName, suggestions });
      },
    };
  },
});

/**
 * All the keys of an array shape, ignoring the `null`, `false` or `WP_Error` that a failed call
 * gives. There is no answer for a shape that may have other keys.
 */
function allKeysOf(type: Type): string[] | undefined {
  const isFailure = (member: Type) =>
    member.kind === 'object' ? member.name === 'WP_Error' : ['null', 'bool'].includes(member.kind);
  const [array, other] = membersOf(type).filter((member) => !isFailure(member));
  if (other || array?.kind !== 'array' || array.value.kind !== 'never') return undefined;
  return [...(array.shape?.keys() ?? [])].map(String);
}
