import { isInNamespace } from '#syntax';
import { annotatedDeclaration } from '../../rules/migrate/annotations/annotated-declarations.ts';
import { DOCTRINE_ODM, DOCTRINE_ORM } from '../../rules/migrate/annotations/libraries.ts';
import { CannotMigrate } from '../../rules/migrate/binding/cannot-migrate.ts';
import type { NamedArgument } from '../../rules/migrate/binding/values.ts';
import { argumentNamed, withoutArguments } from '../../rules/migrate/binding/values.ts';
import { readDeclarationsOf } from '../../rules/migrate/doctrine/mapping.ts';
import { gedmoAnnotation } from '../../rules/migrate/gedmo.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';
import type { Conversion } from './annotations/conversion.ts';
import { NeedsUpgrade } from './annotations/or-refusal.ts';
import type { Annotation } from './annotations/read-annotation.ts';
import { nestedIn } from './annotations/read-annotation.ts';
import { isIgnoredByOrm } from './doctrine/orm-forms.ts';

export const convertGedmoAnnotations = defineAnnotationTransform(gedmoAnnotation, {
  explanation: `Writes the attributes (safe), once Doctrine's own mapping is in attributes: Gedmo reads
    them only under the attribute driver. Each handler of a slug becomes a \`#[SlugHandler]\`.`,
  ignoresDuplicates: true,
  arrange(annotations, conversion) {
    checkDriver(conversion);
    return annotations.flatMap((annotation) => [
      withoutArguments(annotation, 'handlers'),
      ...nestedIn(annotation, 'handlers').map(withOptionsAsMap),
    ]);
  },
});

function checkDriver({ analysis, annotated, cautions }: Conversion): void {
  const { file } = annotated;
  const isMappedWithAnnotations = readDeclarationsOf(file).some((declaration) =>
    [DOCTRINE_ORM, DOCTRINE_ODM].some((library) => {
      const found = annotatedDeclaration(analysis.symbols, file, declaration, library);
      return found?.annotations.some(
        (each) => library !== DOCTRINE_ORM || !isIgnoredByOrm(each, found),
      );
    }),
  );
  if (isMappedWithAnnotations)
    throw new NeedsUpgrade({
      name: 'a Doctrine mapping in attributes',
      reason: 'Gedmo reads attributes only under the attribute driver',
    });
  if (!file.nodesOf('attribute').some(({ name }) => isInNamespace(name.resolved, 'Doctrine')))
    cautions.push(
      'Gedmo reads attributes only under the attribute driver, and this class has no mapping attribute',
    );
}

/** `options={@SlugHandlerOption(name="a", value="b")}` becomes `options: ['a' => 'b']`. */
function withOptionsAsMap(handler: Annotation): Annotation {
  const items = nestedIn(handler, 'options').map((option) => {
    const [key, value] = ['name', 'value'].map((name) => argumentNamed(option, name));
    if (!key) throw new CannotMigrate("a slug handler's option has no name", option.range);
    return { key, value: value ?? ({ kind: 'null' } as const) };
  });
  const options: NamedArgument[] =
    items.length > 0 ? [{ name: 'options', value: { kind: 'array', items } }] : [];
  return { ...handler, arguments: [...withoutArguments(handler, 'options').arguments, ...options] };
}
