import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { SYMFONY_VALIDATOR } from './annotations/libraries.ts';

export const constraintAnnotation = defineAnnotationRule(SYMFONY_VALIDATOR, {
  id: 'migrate/symfony-validator',
  summary: 'A validation constraint is an annotation.',
  explanation: `Symfony reads constraints from attributes from 5.2 on. Symfony 7 silently ignores an
    annotation, so invalid data passes. The rule covers every subclass of \`Constraint\`, the project's own too.`,
});
