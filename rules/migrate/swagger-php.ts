import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { SWAGGER } from './annotations/libraries.ts';

export const swaggerAnnotation = defineAnnotationRule(SWAGGER, {
  id: 'migrate/swagger-php',
  summary: 'An API is described with annotations of swagger-php.',
  explanation: 'zircote/swagger-php reads attributes from 4.1 on, and has deprecated annotations.',
});
