import { defineRule } from '#analysis';
import type { Range } from '#syntax';
import type { DeprecatedUse } from './deprecations/deprecated-uses.ts';
import {
  deprecatedCall,
  deprecatedClass,
  deprecatedClassConstant,
  deprecatedConstant,
  isMeantToStay,
} from './deprecations/deprecated-uses.ts';

export const deprecatedUse = defineRule<DeprecatedUse>({
  id: 'migrate/deprecated-call',
  summary: 'Code uses a deprecated function, method, constant or class.',
  explanation: `The rule reads \`@deprecated\`, \`#[\\Deprecated]\` and \`class_alias()\`, in \`vendor/\` and in the
    project, so it works for any library. It passes over code that is deprecated itself, and tests
    that expect a deprecation.`,
  isMigration: true,
  check(context) {
    const reportAt = (at: Range, use: DeprecatedUse | undefined) => {
      if (!use || isMeantToStay(context, use.node)) return;
      const { message } = use.deprecation;
      context.report(
        at,
        `${use.label} is deprecated${message ? `: ${message.replace(/\.$/, '')}` : ''}.`,
        use,
      );
    };
    return {
      call: (node) => reportAt(node.callee, deprecatedCall(context, node)),
      methodCall: (node) => reportAt(node.name, deprecatedCall(context, node)),
      staticCall: (node) => reportAt(node.name, deprecatedCall(context, node)),
      classConstantFetch: (node) => reportAt(node.name, deprecatedClassConstant(context, node)),
      constantFetch: (node) => reportAt(node, deprecatedConstant(context, node)),
      name: (node) => reportAt(node, deprecatedClass(context, node)),
    };
  },
});
