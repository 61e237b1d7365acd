import { DOCTRINE_ODM } from './annotations/libraries.ts';
import { defineMappingRule } from './doctrine/mapping.ts';

export const odmAnnotations = defineMappingRule(DOCTRINE_ODM, {
  id: 'migrate/doctrine-odm',
  summary: 'MongoDB documents are mapped with annotations.',
  explanation: `Doctrine's MongoDB ODM reads attributes from 2.3 on, and deprecates annotations. A
    driver reads only one of the two forms, so there is one finding for the whole mapping of a
    Composer package, at its first annotation.`,
});
