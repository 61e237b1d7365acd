import { isAnnotationClass } from '#symbols';
import { constructorParametersOf } from '../../rules/migrate/binding/binder.ts';
import { constraintAnnotation } from '../../rules/migrate/symfony-validator.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';
import { argumentsForConstraint } from './validator/constraint-options.ts';

export const convertConstraints = defineAnnotationTransform(constraintAnnotation, {
  explanation: `Writes each constraint as an attribute with named arguments, and nested ones with \`new\`,
    which needs PHP 8.1 (safe). A constraint of the project's own gets \`#[\\Attribute]\`; where its constructor
    has no parameter for an option, the attribute passes the same array of options as before. The
    constraints of one declaration convert together or not at all, so their order stays.`,
  adapt(annotation, conversion) {
    const info = conversion.classOf(annotation);
    // Symfony 7's constraints are no annotations any more, but what was left was written for an array.
    const takesOptions = annotation.passedAs === 'array' || !isAnnotationClass(info);
    if (!takesOptions) return annotation;
    const [first] = constructorParametersOf(info) ?? [];
    const options = annotation.arguments.map((argument) =>
      argument.isPositional && argument.name === first?.name
        ? { ...argument, name: 'value' }
        : argument,
    );
    const list = argumentsForConstraint(conversion.analysis, info, options);
    return { ...annotation, passedAs: 'parameters', arguments: list };
  },
});
