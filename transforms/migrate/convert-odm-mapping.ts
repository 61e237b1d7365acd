import { defineTransform } from '#editing';
import { shortName } from '#syntax';
import { withNames, withoutArguments } from '../../rules/migrate/binding/values.ts';
import { odmAnnotations } from '../../rules/migrate/doctrine-odm.ts';
import type { LibraryForms } from './annotations/conversion.ts';
import { nestedIn } from './annotations/read-annotation.ts';
import { convertMapping } from './doctrine/mapping-conversion.ts';

const ODM_FORMS: LibraryForms = {
  ignoresDuplicates: true,
  adapt: (annotation) => (annotation.arguments.length > 1 ? withNames(annotation) : annotation),
  // `@Indexes({…})` and `@Document(indexes={…})` are deprecated, and `#[Index]` can be repeated.
  arrange: (annotations) =>
    annotations.flatMap((annotation) =>
      shortName(annotation.className) === 'Indexes'
        ? nestedIn(annotation, 'value')
        : [withoutArguments(annotation, 'indexes'), ...nestedIn(annotation, 'indexes')],
    ),
};

export const convertOdmMapping = defineTransform(odmAnnotations, {
  explanation: `Converts every annotation of the mapping, and switches the driver in the same fix
    (safe). Nested indexes become attributes of their own. The fix is unsafe if the setting that
    chooses the driver is not found. There is none while any annotation does not parse or fit.`,
  fix: (mapping, analysis) => convertMapping(analysis, mapping, ODM_FORMS),
});
