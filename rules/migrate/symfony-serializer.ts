import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { SYMFONY_SERIALIZER } from './annotations/libraries.ts';

export const serializerAnnotation = defineAnnotationRule(SYMFONY_SERIALIZER, {
  id: 'migrate/symfony-serializer',
  summary: "Symfony's serializer is configured with an annotation.",
  explanation: `Symfony reads \`#[Groups]\`, \`#[Ignore]\` and the others from 5.2 on. Symfony 7 silently
    ignores their annotations, so a property that was hidden is serialized.`,
});
