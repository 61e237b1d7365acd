import { DOCTRINE_ORM } from './annotations/libraries.ts';
import { defineMappingRule } from './doctrine/mapping.ts';

export const ormAnnotations = defineMappingRule(DOCTRINE_ORM, {
  id: 'migrate/doctrine-orm',
  summary: 'Entities are mapped with annotations.',
  explanation: `Doctrine ORM reads attributes from 2.9 on, and ORM 3 has no annotation driver. A driver
    reads only one of the two forms, so there is one finding for the whole mapping of a Composer
    package, at its first annotation.`,
});
