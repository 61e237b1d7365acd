import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { DRUPAL } from './annotations/libraries.ts';
import { drupalAnnotationNames } from './drupal/annotation-names.ts';

export const pluginAnnotation = defineAnnotationRule(
  DRUPAL,
  {
    id: 'migrate/drupal-plugins',
    summary: 'A Drupal plug-in or entity type is declared with an annotation.',
    explanation: `Drupal reads attributes for blocks and actions from 10.2, for most plug-ins from 10.3
      and for entity types from 11.1. It deprecates the annotations in 11.2, and Drupal 13 drops them.`,
  },
  drupalAnnotationNames,
);
