/** `phplx dead-code`. Every run loads this file, so the analysis is imported only when it is needed. */
import type { PackCommand } from '#pack';
import type { DeadCodeOptions } from '../liveness/options.ts';

export const DEAD_CODE_COMMAND: PackCommand = {
  description: 'report members that nothing uses; "fix --only dead-code" removes them',
  pathsDescription: 'where to report (the whole project is always read)',
  query: {
    flag: '--why <member>',
    description: "show what keeps 'A::m', 'A::C' or 'A::$p' alive",
    async answer(member, analysis, ruleOptions) {
      const { explainMember } = await import('./why.ts');
      return explainMember(analysis, ruleOptions as DeadCodeOptions, member);
    },
  },
};
