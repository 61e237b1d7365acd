import type { Analysis, Collector } from '#analysis';
import { Liveness, type LivenessFacts, livenessFactsOf, type ProjectMember } from '#graph';
import { pathMatcher } from '#project';
import { sameName } from '#syntax';
import type { DeadCodeOptions } from './options.ts';
import { providersFor } from './providers.ts';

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
  // Excluded files are never reported, so what they use must not hide beneath them.
  const isExcluded = pathMatcher(analysis.project.config.exclude);
  const isExempt = (member: ProjectMember) =>
    isExcluded(member.path) || !detectionsOf(member).some((each) => options.detect.includes(each));
  return new Liveness(analysis, facts, { providers, isExempt });
}

function detectionsOf({ kind, name }: ProjectMember): DeadCodeOptions['detect'] {
  if (kind === 'property') return ['unreadProperties', 'unwrittenProperties'];
  return [kind === 'method' && sameName(name, '__construct') ? 'constructors' : `${kind}s`];
}
