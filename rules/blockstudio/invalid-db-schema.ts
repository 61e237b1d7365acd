import { defineRule } from '#analysis';
import { schemasIn } from './definitions/db-schema.ts';
import { isDefinitionFile } from './definitions/php-files.ts';
import { COLUMN_TYPES } from './types/records.ts';
import { listAlternatives } from './typos/suggestions.ts';

export const invalidDbSchema = defineRule({
  id: 'blockstudio/invalid-db-schema',
  summary: "A schema in a block's `db.php` has no fields, or a field has no valid type.",
  explanation:
    'Blockstudio ignores a schema with no `fields`, and stores a field of an unknown type as a short string. The rule reads arrays and `Schema::make()` with `Field::…()`, for one schema or several named ones.',
  knownAs: ['blockstudio.dbSchema.fields', 'blockstudio.dbSchema.type'],
  check: ({ file, sources, report }) => ({
    program() {
      if (!isDefinitionFile(sources, file.path, 'db.php')) return;
      for (const schema of schemasIn(file)) {
        if (schema.isComplete && schema.columns.length === 0)
          report(schema.at, `The schema "${schema.name}" has no "fields".`);
        for (const { name, at, type } of schema.columns) {
          if (type === null) report(at, `The field "${name}" has no "type".`);
          if (typeof type !== 'string' || COLUMN_TYPES.has(type)) continue;
          const types = listAlternatives([...COLUMN_TYPES.keys()]);
          report(at, `The type of "${name}" must be ${types}, not "${type}".`);
        }
      }
    },
  }),
});
