import { defineRule } from '#analysis';
import { isConstructor } from '#syntax';
import { parentConstructorCall } from './classes/class-code.ts';
import { maySkip } from './classes/skipped-constructors.ts';

export const missingParentConstructor = defineRule({
  id: 'drupal/missing-parent-constructor',
  summary: "A constructor does not call its parent's.",
  explanation: `What the parent's constructor sets up is then missing. A plug-in manager that brings
    its own discovery, as one for YAML plug-ins does, is meant to skip it and is not reported. Nor
    are tests, the attribute and annotation classes of plug-ins, or a constructor that itself sets
    each property that the parent's would.`,
  knownAs: ['constructor.missingParentCall'],
  check: (context) => ({
    method(method) {
      const { types, report } = context;
      if (!isConstructor(method) || !method.body) return;
      if (parentConstructorCall(method)) return;
      const owner = types.classAt(method);
      const skipped = owner?.parent?.methods.find('__construct');
      if (!owner || !skipped || skipped.summary.isAbstract || skipped.visibility === 'private')
        return;
      if (maySkip(context, owner, method, skipped)) return;
      report(method.name, `${owner}::__construct() does not call ${skipped}.`);
    },
  }),
});
