import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { SENSIO } from './annotations/libraries.ts';

export const sensioAnnotation = defineAnnotationRule(SENSIO, {
  id: 'migrate/sensio',
  summary: 'A controller has an annotation of SensioFrameworkExtraBundle.',
  explanation: `The bundle is abandoned and does not run on Symfony 7. This rule makes its annotations
    attributes of the same bundle, and \`migrate/sensio-attributes\` goes on to Symfony's own.`,
});
