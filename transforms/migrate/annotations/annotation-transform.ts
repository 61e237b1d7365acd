import type { Analysis, Rule } from '#analysis';
import { defineTransform, type Fix, graded, type Refusal } from '#editing';
import type { ClassInfo } from '#symbols';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import { Conversion, type LibraryForms } from './conversion.ts';
import { orRefusal } from './or-refusal.ts';
import { packageReadersOf, projectReadersOf } from './readers.ts';

/** The transform of a rule that `defineAnnotationRule` made. */
export function defineAnnotationTransform<Options>(
  rule: Rule<AnnotatedDeclaration, Options>,
  { explanation, ...forms }: LibraryForms & { explanation: string },
) {
  return defineTransform(rule, {
    explanation,
    fix: (annotated, analysis) => convertAnnotations(analysis, annotated, forms),
  });
}

/** The fix for one declaration. It can be in any file, so that several can be joined into one. */
export function convertAnnotations(
  analysis: Analysis,
  annotated: AnnotatedDeclaration,
  forms: LibraryForms,
): Fix | Refusal {
  return orRefusal(annotated.file, () => {
    const { cautions, edits } = new Conversion(analysis, annotated, forms).run();
    const cautionFor = annotated.library ? cautionForLibraryClass : cautionForOtherClass;
    const fromReaders = annotated.annotations.map(({ info }) =>
      cautionFor(analysis, info as ClassInfo),
    );
    return graded([...cautions, ...fromReaders].find(Boolean), edits);
  });
}

/** The library reads both forms, but the project may read its annotations too. */
function cautionForLibraryClass(analysis: Analysis, info: ClassInfo): string | undefined {
  const reader = projectReadersOf(analysis, info).find(({ readsAttributes }) => !readsAttributes);
  return reader && `${reader.path} may read ${info.name} as an annotation, and reads no attributes`;
}

/** With no table to go by, the code that reads the class must show that it reads attributes. */
function cautionForOtherClass(analysis: Analysis, info: ClassInfo): string | undefined {
  const readers = [...projectReadersOf(analysis, info), ...packageReadersOf(analysis, info)];
  const annotationsOnly = readers.find(({ readsAttributes }) => !readsAttributes);
  if (!annotationsOnly)
    return readers.length > 0
      ? undefined
      : `no code was found that reads ${info.name} as an attribute`;
  const { path, classNames } = annotationsOnly;
  const isCertain =
    classNames.length > 0 && !readers.some(({ readsAttributes }) => readsAttributes);
  if (isCertain && info.place.origin === 'project')
    throw new CannotMigrate(
      `${path} reads ${info.name} only as an annotation; make it call getAttributes() too, and run again`,
    );
  return `${path} may read ${info.name} as an annotation, and reads no attributes; check which reader is configured`;
}
