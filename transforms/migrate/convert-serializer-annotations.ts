import { isDeepStrictEqual } from 'node:util';
import { shortName } from '#syntax';
import { constructorParametersOf } from '../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../rules/migrate/binding/cannot-migrate.ts';
import {
  argumentNamed,
  listValue,
  renamed,
  summaryOf,
  valuesIn,
} from '../../rules/migrate/binding/values.ts';
import { serializerAnnotation } from '../../rules/migrate/symfony-serializer.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';
import type { Conversion } from './annotations/conversion.ts';
import type { Annotation } from './annotations/read-annotation.ts';

export const convertSerializerAnnotations = defineAnnotationTransform(serializerAnnotation, {
  explanation: `Writes the attributes (safe). \`#[Groups]\` cannot be repeated, so several \`@Groups\` of a
    property or method become one. Of any other repeated annotation the last counts, as it did before.`,
  ignoresDuplicates: true,
  adapt(annotation, conversion) {
    // In Symfony 5.2 these classes take one array as an annotation, and the bare value as an attribute.
    const [first] = constructorParametersOf(conversion.classOf(annotation)) ?? [];
    const isBare = annotation.passedAs === 'array' && annotation.arguments[0]?.isPositional;
    if (!isBare || !first) return annotation;
    return { ...renamed(annotation, { value: first.name }), passedAs: 'parameters' };
  },
  arrange(annotations, conversion) {
    const nameOf = (annotation: Annotation) => shortName(conversion.classOf(annotation).name);
    return annotations.flatMap((annotation) => {
      const name = nameOf(annotation);
      const same = annotations.filter((other) => nameOf(other) === name);
      if (same.length === 1 || name === 'Context') return annotation;
      if (name === 'Groups' && conversion.annotated.declaration.kind !== 'class')
        return annotation === same[0] ? mergedGroups(same, conversion) : [];
      return annotation === same.at(-1) ? annotation : [];
    });
  },
});

function mergedGroups(annotations: Annotation[], { analysis }: Conversion): Annotation {
  const groups = annotations.flatMap((annotation) => valuesIn(argumentNamed(annotation, 'groups')));
  if (groups.some((group) => analysis.symbols.resolveValue(summaryOf(group)).kind !== 'string'))
    throw new CannotMigrate('several @Groups must become one, and a constant may hold a list');
  const distinct = groups.filter(
    (group, index) => groups.findIndex((other) => isDeepStrictEqual(other, group)) === index,
  );
  const argument = { name: 'groups', value: listValue(distinct), isPositional: true };
  return { ...(annotations[0] as Annotation), arguments: [argument] };
}
