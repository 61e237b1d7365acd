import { defineRule } from '#analysis';
import { isConstructor } from '#syntax';
import { parentConstructorCall } from './classes/class-code.ts';
import { maySkipParentConstructor } from './classes/skipped-constructors.ts';

export const missingParentConstructor = defineRule({
  id: 'drupal/missing-parent-constructor',
  summary: "A constructor does not call its parent's.",
  explanation: `Whatever the parent's constructor sets up is then missing. A plug-in manager with
    its own discovery, such as one for YAML plug-ins, is meant to skip it and is not reported. Nor
    are tests, the attribute and annotation classes of plug-ins, or a constructor that sets all the
    properties that the parent's would.`,
  knownAs: ['constructor.missingParentCall'],
  check: (context) => ({
    method(method) {
      const { types, report } = context;
      if (!isConstructor(method) || !method.body) return;
      if (parentConstructorCall(method)) return;
      const owner = types.classAt(method);
      const parentConstructor = owner?.parent?.methods.find('__construct');
      if (
        !owner ||
        !parentConstructor ||
        parentConstructor.summary.isAbstract ||
        parentConstructor.visibility === 'private'
      )
        return;
      if (maySkipParentConstructor(context, owner, method, parentConstructor)) return;
      report(method.name, `${owner}::__construct() does not call ${parentConstructor}.`);
    },
  }),
});
