import { defineRule } from '#analysis';
import { calledFunction } from '#symbols';

/** The debugging functions of the Devel module. */
const DEVEL_FUNCTIONS = new Set(
  `dargs dcp dd dfb dfbt dpm dpq dpr dprint_r drupal_debug dsm dvm dvr kdevel_print_object kpr
  kprint_r sdpm`.split(/\s+/),
);

export const discouragedFunction = defineRule({
  id: 'drupal/discouraged-function',
  summary: "A function is called that Drupal's coding standards discourage.",
  explanation: `It reports the debugging functions of the Devel module, such as \`dpm()\` and
    \`dd()\`, which a live site does not have. It also reports \`fnmatch()\`, which some builds of
    PHP lack, and \`eval()\`. A function of the same name in a namespace is not reported.`,
  knownAs: ['discouragedFunctions.discouragedFunctionCalled'],
  check: ({ symbols, report }) => ({
    call(call) {
      const name = calledFunction(symbols, call) ?? '';
      if (DEVEL_FUNCTIONS.has(name))
        report(call.callee, `${name}() is for debugging; remove the call.`);
      if (name === 'fnmatch') report(call.callee, 'fnmatch() is not in every build of PHP.');
    },
    eval(node) {
      report(node, 'eval() runs text as code, which is a security risk.');
    },
  }),
});
