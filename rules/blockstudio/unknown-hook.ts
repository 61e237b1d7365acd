import { defineRule } from '#analysis';
import { calledFunction } from '#symbols';
import { argumentFor } from '#types';
import { isPassedTo } from './project/files.ts';
import { HOOK_FAMILIES, HOOK_PREFIX, HOOKS, OLDER_HOOKS } from './project/hooks.ts';
import { mentionIn, type NearMiss, nearestTo, suggestion } from './typos/suggestions.ts';

const LISTENING = /^(?:add|remove|has|did|doing)_(?:filter|action)$/;
const FIRING = ['apply_filters', 'apply_filters_ref_array', 'do_action', 'do_action_ref_array'];

export const unknownHook = defineRule<NearMiss>({
  id: 'blockstudio/unknown-hook',
  summary: 'Code waits for a `blockstudio/` hook that never fires.',
  explanation:
    'WordPress takes any name, so the callback silently never runs. The rule reads `add_filter`, `add_action` and their `remove_`, `has_`, `did_` and `doing_` forms. Any hook below `blockstudio/settings/` or `blockstudio/init/` is allowed, and so is one that the project fires itself.',
  knownAs: ['blockstudio.hook'],
  check: ({ file, sources, symbols, report }) => ({
    call(call) {
      const hook = argumentFor(call, 0, 'hook_name')?.value;
      if (hook?.kind !== 'string' || !hook.value.startsWith(HOOK_PREFIX)) return;
      if (!LISTENING.test(calledFunction(symbols, call) ?? '')) return;
      const name = hook.value.slice(HOOK_PREFIX.length);
      if (isBuiltIn(name) || isPassedTo(sources, FIRING, hook.value)) return;
      const mention = mentionIn(hook);
      const meant = nearestTo(name, HOOKS).map((each) => HOOK_PREFIX + each);
      const message = `Blockstudio has no hook "${hook.value}".`;
      report(mention, message + suggestion(meant), { file, mention, meant });
    },
  }),
});

function isBuiltIn(name: string): boolean {
  return (
    HOOKS.includes(name) ||
    OLDER_HOOKS.includes(name) ||
    HOOK_FAMILIES.some((family) => name.startsWith(family))
  );
}
