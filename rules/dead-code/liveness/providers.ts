/** The usage providers and excluders that are on, by Composer's dependencies and by the options. */

import { type Analysis, type CodePlace, isTestPlace } from '#analysis';
import { symfonyAutowiring } from '#frameworks/symfony/usage';
import { BUILT_IN_PROVIDERS } from '#frameworks/usage-providers';
import { matchesClass, matchesMember, type UsageProvider, usagesInConfiguration } from '#graph';
import { didYouMean, pathMatcher, UsageError } from '#project';
import type { DeadCodeOptions } from './options.ts';

export function providersFor(analysis: Analysis, options: DeadCodeOptions): UsageProvider[] {
  const { project } = analysis;
  const known = [...BUILT_IN_PROVIDERS, ...analysis.usageProviders];
  const names = known.map(({ name }) => name);
  const stray = Object.keys(options.providers).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new UsageError(
      `${project.configPath}: there is no usage provider "${stray}". ${didYouMean(stray, names)}`,
    );
  }
  const switches = new Map(Object.entries(options.providers));
  if (options.symfonyContainer) switches.set(symfonyAutowiring.name, false);
  const isOn = ({ name, packages }: UsageProvider) =>
    switches.get(name) ?? packages?.some((each) => project.uses(each)) ?? true;
  return [
    { name: 'used', members: options.used },
    ...known.filter(isOn),
    ...(options.symfonyContainer ? [compiledContainer(analysis, options.symfonyContainer)] : []),
    ...(options.discountTests ? [testsExcluder(analysis)] : []),
    ...(options.discountUnknownTypes ? [UNKNOWN_TYPES] : []),
    ...options.excluders.map((each) => configuredExcluder(analysis, each)),
  ];
}

const UNKNOWN_TYPES: UsageProvider = {
  name: 'discountUnknownTypes',
  excludes: ({ isOverUnknownType }) => isOverUnknownType,
};

function compiledContainer({ project, sources }: Analysis, path: string): UsageProvider {
  if (!sources.text(path))
    throw new UsageError(`${project.configPath}: symfonyContainer: ${path} cannot be read.`);
  return {
    name: 'symfony-container',
    usesOfProject: (context) =>
      usagesInConfiguration([path], context).flatMap(({ usages }) => usages),
  };
}

function testsExcluder(analysis: Analysis): UsageProvider {
  const answers = new Map<string, boolean>();
  const isTest = (place: CodePlace) => {
    const key = `${place.path} ${place.className}`;
    const answer = answers.get(key) ?? isTestPlace(analysis, place);
    answers.set(key, answer);
    return answer;
  };
  return {
    name: 'discountTests',
    excludes({ member: { writtenIn }, path, namespace, className, isOverUnknownType }) {
      // Such a use may be of test code, and has an option of its own.
      if (isOverUnknownType) return false;
      const home = {
        path: writtenIn.place.path ?? '',
        namespace: writtenIn.namespace,
        className: writtenIn.name,
      };
      return isTest({ path, namespace, className: className ?? undefined }) && !isTest(home);
    },
  };
}

function configuredExcluder(
  { symbols }: Analysis,
  { name, members, paths }: DeadCodeOptions['excluders'][number],
): UsageProvider {
  const isFrom = paths ? pathMatcher(paths) : () => true;
  return {
    name,
    excludes: ({ member, path }) =>
      isFrom(path) &&
      (members?.some(
        (pattern) =>
          matchesMember(symbols, member, pattern) && matchesClass(symbols, member.owner, pattern),
      ) ??
        true),
  };
}
