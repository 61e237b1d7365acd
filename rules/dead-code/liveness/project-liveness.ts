/** Works out which of the project's members are alive, for the given options. */

import type { Analysis, Collector } from '#analysis';
import { Liveness, type LivenessFacts, livenessFactsOf, type ProjectMember } from '#graph';
import { sameName } from '#syntax';
import type { DeadCodeOptions } from './options.ts';
import { providersFor } from './providers.ts';

/**
 * Collects what each file declares and uses. The id holds the options that change the result, since
 * the cache stores results by id.
 */
export function factsCollector(
  analysis: Analysis,
  options: DeadCodeOptions,
): Collector<LivenessFacts> {
  const providers = providersFor(analysis, options);
  return {
    id: `dead-code ${JSON.stringify([providers.map(({ name }) => name), options.used])}`,
    collect: (file) => livenessFactsOf(file, providers),
  };
}

export function livenessOf(analysis: Analysis, options: DeadCodeOptions): Liveness {
  const providers = providersFor(analysis, options);
  const facts = analysis.collect(factsCollector(analysis, options));
  // Members in excluded files count as alive. They are never reported, so a dead member that only
  // they use would be listed beneath a finding that nobody sees.
  const { project } = analysis;
  const isExcluded = project.matcherFor(project.config.exclude);
  const isExempt = (member: ProjectMember) =>
    isExcluded(member.path) ||
    project.whyReadOnly(member.path) !== undefined ||
    !detectOptionsFor(member).some((each) => options.detect.includes(each));
  return new Liveness(analysis, facts, { providers, isExempt });
}

/** The values of the `detect` option under which this member is checked. */
function detectOptionsFor({ kind, name }: ProjectMember): DeadCodeOptions['detect'] {
  if (kind === 'property') return ['unreadProperties', 'unwrittenProperties'];
  return [kind === 'method' && sameName(name, '__construct') ? 'constructors' : `${kind}s`];
}
