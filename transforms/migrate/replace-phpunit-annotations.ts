import { defineTransform, refuse } from '#editing';
import { phpunitAnnotations } from '../../rules/migrate/phpunit-annotations.ts';
import { convertJointly } from './phpunit/joint-conversion.ts';

export const replacePhpunitAnnotations = defineTransform(phpunitAnnotations, {
  explanation: `Replaces all annotations of a class or method with attributes (safe), once the project's
    lowest PHPUnit has them. Sizes and coverage targets move from methods to their class, which is safe
    only if no test gains or loses one. The fix is also unsafe if it brings an ignored annotation back to
    life, if \`CoversClass\` would take in a parent class, or if other code may read the annotations. There
    is no fix for a declaration with an annotation that does not parse.`,
  fix(finding, context) {
    if (finding.kind === 'annotations') return convertJointly(context, finding.subject);
    return refuse('an attribute would start to skip the test; correct the line or delete it');
  },
});
