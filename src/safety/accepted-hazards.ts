/** The hazards that a team has looked at and accepted, in `phplx.json` or with `--accept`. */

import { packOf } from '#analysis';
import type { Hazard } from '#editing';
import type { Project } from '#project';
import { didYouMean, UsageError } from '#project';
import { HAZARDS } from './hazards.ts';

export type IsAccepted = (hazard: Hazard, rule: string, path: string) => boolean;

export function acceptedHazardsOf(project: Project, flags: readonly string[] = []): IsAccepted {
  const { config, configPath } = project;
  for (const id of flags) requireKnown(id, '--accept');
  const entries = config.acceptHazards.map(({ hazard, rules, paths, causedBy }) => {
    requireKnown(hazard, configPath);
    return {
      hazard,
      rules,
      isAt: paths && project.matcherFor(paths),
      isCausedBy: causedBy && project.matcherFor(causedBy),
    };
  });
  return ({ id = '', place }, rule, path) =>
    flags.includes(id) ||
    entries.some(
      ({ hazard, rules, isAt, isCausedBy }) =>
        hazard === id &&
        (!rules || rules.includes(rule) || rules.includes(packOf(rule))) &&
        (!isAt || isAt(path)) &&
        (!isCausedBy || isCausedBy(place?.path ?? path)),
    );
}

function requireKnown(id: string, place: string): void {
  if (Object.hasOwn(HAZARDS, id)) return;
  throw new UsageError(
    `${place}: there is no hazard "${id}". ${didYouMean(id, Object.keys(HAZARDS))}`,
  );
}
