import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { SYMFONY_ROUTING } from './annotations/libraries.ts';

export const routeAnnotation = defineAnnotationRule(SYMFONY_ROUTING, {
  id: 'migrate/symfony-route',
  summary: 'A route is an annotation.',
  explanation: `Symfony reads \`#[Route]\` from 5.2 on, and Symfony 7 silently ignores \`@Route\`. The rule
    also covers subclasses of \`Route\`, such as FOSRestBundle's \`@Get\`.`,
});
