import type { LibraryVersion } from '#project';
import { shortName } from '#syntax';
import { constructorParametersOf } from '../../rules/migrate/binding/binder.ts';
import type { NamedArgument } from '../../rules/migrate/binding/values.ts';
import { asSiblingClass } from '../../rules/migrate/binding/values.ts';
import { jmsAnnotation } from '../../rules/migrate/jms-serializer.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';

/** Earlier versions of the bundle register only the driver for annotations. */
const BUNDLE: LibraryVersion = {
  name: 'JMSSerializerBundle',
  packages: ['jms/serializer-bundle'],
  since: [4, 0, 0],
};

export const convertJmsAnnotations = defineAnnotationTransform(jmsAnnotation, {
  explanation: `Writes the attributes with named arguments (safe). \`@ReadOnly\`, whose name PHP 8.1
    reserves, becomes \`#[ReadOnlyProperty]\`.`,
  ignoresDuplicates: true,
  adapt(given, conversion) {
    conversion.require({ library: BUNDLE });
    const isReserved = /^(?:Deprecated)?ReadOnly$/i.test(shortName(given.className));
    const annotation = isReserved ? asSiblingClass(given, 'ReadOnlyProperty') : given;
    // The first parameter is the annotation's array, and a value without a name is for the second.
    const [first, second] = constructorParametersOf(conversion.classOf(annotation)) ?? [];
    if (!first || !second) return annotation;
    const list = annotation.arguments.map(({ name, value, isPositional }): NamedArgument => {
      if (name !== 'value' && !isPositional) return { name, value };
      const isTakenAsItIs = first.type === null && value.kind !== 'array';
      return isTakenAsItIs
        ? { name: first.name, value, isPositional: true }
        : { name: second.name, value };
    });
    return { ...annotation, passedAs: 'parameters', arguments: list };
  },
});
