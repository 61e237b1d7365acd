import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { GEDMO } from './annotations/libraries.ts';

export const gedmoAnnotation = defineAnnotationRule(GEDMO, {
  id: 'migrate/gedmo',
  summary: 'A Gedmo extension is configured with an annotation.',
  explanation:
    'gedmo/doctrine-extensions reads attributes from 3.5 on, and deprecates annotations in 3.16.',
});
