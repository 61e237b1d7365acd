import { defineTransform } from '#editing';
import { ormAnnotations } from '../../rules/migrate/doctrine-orm.ts';
import { convertMapping } from './doctrine/mapping-conversion.ts';
import { isIgnoredByOrm, ORM_FORMS } from './doctrine/orm-forms.ts';

export const convertOrmMapping = defineTransform(ormAnnotations, {
  explanation: `Converts every annotation of the mapping, and switches the driver in the same fix:
    \`type: annotation\` in YAML, XML or PHP, \`ORMSetup\`, or \`new AnnotationDriver\` (safe).
    Nested indexes and join columns become attributes of their own. An annotation that Doctrine
    ignores today, such as an \`@Index\` outside \`@Table\`, stays, and then gets an unsafe fix.

    The fix is unsafe if the setting that chooses the driver is not found. There is none while any
    annotation does not parse or fit, or has no attribute, as named queries have none.`,
  fix: (mapping, analysis) => convertMapping(analysis, mapping, ORM_FORMS, isIgnoredByOrm),
});
