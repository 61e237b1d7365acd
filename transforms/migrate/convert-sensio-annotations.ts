import { sameName } from '#syntax';
import { constructorParametersOf } from '../../rules/migrate/binding/binder.ts';
import { sensioAnnotation } from '../../rules/migrate/sensio.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';

/** The names of the option that can also be given first, without a name. */
const MAIN_OPTION = /^(?:value|name|attributes|expression|template)$/i;

export const convertSensioAnnotations = defineAnnotationTransform(sensioAnnotation, {
  explanation: "Writes the bundle's own attribute, which it reads from 6.1 on (safe).",
  adapt(annotation, conversion) {
    const parameters = constructorParametersOf(conversion.classOf(annotation)) ?? [];
    const [first] = parameters;
    const main = annotation.arguments.find(({ name }) => MAIN_OPTION.test(name));
    // In the first place, an array is taken for all the options.
    if (!first || (main && main.value.kind !== 'string')) return annotation;
    // Options are set through methods, so `Etag` and `etag` are the same.
    const others = annotation.arguments
      .filter((argument) => argument !== main)
      .map(({ name, value }) => ({
        name: parameters.find((each) => sameName(each.name, name))?.name ?? name,
        value,
      }));
    const list = main
      ? [{ name: first.name, value: main.value, isPositional: true }, ...others]
      : others;
    return { ...annotation, passedAs: 'parameters', arguments: list };
  },
});
