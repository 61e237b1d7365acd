import { constructorParametersOf } from '../../rules/migrate/binding/binder.ts';
import { renamed } from '../../rules/migrate/binding/values.ts';
import { routeAnnotation } from '../../rules/migrate/symfony-route.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';

export const convertRoute = defineAnnotationTransform(routeAnnotation, {
  explanation: `Writes \`#[Route]\` with the same arguments (safe). The routes of one method convert together
    or not at all, so their order and their generated names stay.`,
  adapt(annotation, conversion) {
    // Symfony 5.2's `Route` takes one array as an annotation, and the path by name as an attribute.
    const parameters = constructorParametersOf(conversion.classOf(annotation)) ?? [];
    const hasPath =
      annotation.passedAs === 'array' && parameters.some(({ name }) => name === 'path');
    return hasPath ? renamed(annotation, { value: 'path' }) : annotation;
  },
});
