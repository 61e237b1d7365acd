import { callsMethod, defineRule, defineTransform, graded, isOfClass, refuse } from 'phplx';
import type { MethodCall } from 'phplx';

const CLASS = 'Example\\Mailer';
const OLD = 'post';
const NEW = 'send';

// The rule reads and reports. The last argument of report() goes to the transform.
const rule = defineRule<MethodCall>({
  id: 'local/old-call',
  summary: `${OLD}() is called, which ${NEW}() replaces.`,
  explanation: 'Say here why that matters.',
  check: ({ types, report }) => ({
    methodCall(call) {
      if (callsMethod(call, OLD) && isOfClass(types, call.object, CLASS) === 'yes') {
        report(call.name, `Call ${NEW}(), not ${OLD}().`, call);
      }
    },
  }),
});

// The transform gives edits, or a reason why there are none.
export default defineTransform(rule, {
  explanation: 'Renames the call. Unsafe where only a docblock gives the class.',
  fix(call, { edit, file, symbols, typesOf }) {
    if (!symbols.findClass(CLASS)?.methods.find(NEW)) return refuse(`${CLASS} has no ${NEW}()`);
    const isCertain = isOfClass(typesOf(file).guaranteed, call.object, CLASS) === 'yes';
    const caution = isCertain ? undefined : 'only a docblock gives the class';
    return graded(caution, edit.replace(call.name, NEW));
  },
});
