import { defineRule } from '#analysis';
import { calledFunction } from '#symbols';
import { argumentFor } from '#types';
import { isStringPassedTo } from './project/files.ts';
import { DYNAMIC_HOOK_PREFIXES, HOOK_PREFIX, HOOKS, OLDER_HOOKS } from './project/hooks.ts';
import { closestNames, didYouMean, nameInString, type Typo } from './typos/suggestions.ts';

const LISTENING_FUNCTIONS = /^(?:add|remove|has|did|doing)_(?:filter|action)$/;
const FIRING_FUNCTIONS = [
  'apply_filters',
  'apply_filters_ref_array',
  'do_action',
  'do_action_ref_array',
];

export const unknownHook = defineRule<Typo>({
  id: 'blockstudio/unknown-hook',
  summary: 'Code listens for a `blockstudio/` hook that never fires.',
  explanation:
    'WordPress accepts any name for a hook, so the callback silently never runs. The rule reads `add_filter`, `add_action` and their `remove_`, `has_`, `did_` and `doing_` forms. Any hook below `blockstudio/settings/` or `blockstudio/init/` is allowed, and so is one that the project fires itself.',
  knownAs: ['blockstudio.hook'],
  check: ({ file, sources, symbols, report }) => ({
    call(call) {
      const hook = argumentFor(call, 0, 'hook_name')?.value;
      if (hook?.kind !== 'string' || !hook.value.startsWith(HOOK_PREFIX)) return;
      if (!LISTENING_FUNCTIONS.test(calledFunction(symbols, call) ?? '')) return;
      const name = hook.value.slice(HOOK_PREFIX.length);
      if (isBuiltIn(name) || isStringPassedTo(sources, FIRING_FUNCTIONS, hook.value)) return;
      const writtenName = nameInString(hook);
      const suggestions = closestNames(name, HOOKS).map((each) => HOOK_PREFIX + each);
      const message = `Blockstudio has no hook "${hook.value}".`;
      report(writtenName, message + didYouMean(suggestions), { file, writtenName, suggestions });
    },
  }),
});

function isBuiltIn(name: string): boolean {
  return (
    HOOKS.includes(name) ||
    OLDER_HOOKS.includes(name) ||
    DYNAMIC_HOOK_PREFIXES.some((family) => name.startsWith(family))
  );
}
