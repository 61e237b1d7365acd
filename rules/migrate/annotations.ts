import { defineAnnotationRule } from './annotations/annotation-rule.ts';

export const otherAnnotation = defineAnnotationRule(undefined, {
  id: 'migrate/annotations',
  summary: "An annotation of the project's own, or of a library that has no rule, is used.",
  explanation: `doctrine/annotations is abandoned, and PHP 8 has attributes for the same job. The rule
    reports each annotation whose class is marked \`@Annotation\` or is not installed, unless another rule of
    this pack covers its library.`,
});
