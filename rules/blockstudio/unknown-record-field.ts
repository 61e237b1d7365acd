import { defineRule } from '#analysis';
import { membersOf, type Type } from '#types';
import { isFilled } from './templates/php.ts';
import { recordOf, tablesOf } from './types/records.ts';
import { mentionIn, type NearMiss, nearestTo, suggestion } from './typos/suggestions.ts';

export const unknownRecordField = defineRule<NearMiss>({
  id: 'blockstudio/unknown-record-field',
  summary: 'Code reads a field that a database record does not have.',
  explanation:
    "The records of `Db::get()` have the fields of their block's `db.php`, with `id`, `created_at` and `updated_at`, and `user_id` if the schema is `userScoped`. Nothing is reported for a schema that is partly worked out, or in a project that filters `blockstudio/database`.",
  knownAs: ['offsetAccess.notFound'],
  check(context) {
    const { file, types, report } = context;
    if (!/\bDb\b/i.test(file.text)) return {};
    return {
      indexFetch(fetch) {
        if (fetch.index?.kind !== 'string' || isFilled(fetch)) return;
        const mention = mentionIn(fetch.index);
        const keys = allKeysOf(types.of(fetch.target));
        if (!keys?.includes('updated_at') || keys.includes(mention.name)) return;
        const table = tablesOf(context).find((each) => {
          const columns = allKeysOf(recordOf(each));
          return columns?.length === keys.length && columns.every((key) => keys.includes(key));
        });
        if (!table) return;
        const meant = nearestTo(mention.name, keys);
        const message = `A record of ${table.block} has no field "${mention.name}".`;
        report(mention, message + suggestion(meant), { file, mention, meant });
      },
    };
  },
});

/** Of the one array that a value is where it is no `null`, `false` or error. */
function allKeysOf(type: Type): string[] | undefined {
  const isFailure = (member: Type) =>
    member.kind === 'object' ? member.name === 'WP_Error' : ['null', 'bool'].includes(member.kind);
  const [array, other] = membersOf(type).filter((member) => !isFailure(member));
  if (other || array?.kind !== 'array' || array.value.kind !== 'never') return undefined;
  return [...(array.shape?.keys() ?? [])].map(String);
}
