/**
 * Chooses the usage providers, by the project's dependencies and by the options. A provider adds
 * uses that the code does not show, such as Symfony's calls of a controller. An excluder is a
 * provider that discounts uses instead.
 */

import { type Analysis, type CodePlace, isTestPlace } from '#analysis';
import { symfonyAutowiring } from '#frameworks/symfony/usage';
import { BUILT_IN_PROVIDERS } from '#frameworks/usage-providers';
import { matchesPattern, type UsageProvider, usagesInConfiguration } from '#graph';
import { didYouMean, pathMatcher, UsageError } from '#project';
import type { DeadCodeOptions } from './options.ts';

export function providersFor(analysis: Analysis, options: DeadCodeOptions): UsageProvider[] {
  const { project } = analysis;
  const known = [...BUILT_IN_PROVIDERS, ...analysis.usageProviders];
  const names = known.map(({ name }) => name);
  const unknownName = Object.keys(options.providers).find((name) => !names.includes(name));
  if (unknownName !== undefined) {
    throw new UsageError(
      `${project.configPath}: there is no usage provider "${unknownName}". ${didYouMean(unknownName, names)}`,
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

/**
 * Takes the services from Symfony's compiled container, in place of assuming that any class may be
 * one.
 */
function compiledContainer({ project, sources }: Analysis, path: string): UsageProvider {
  if (!sources.text(path))
    throw new UsageError(`${project.configPath}: symfonyContainer: ${path} cannot be read.`);
  return {
    name: 'symfony-container',
    usesOfProject: (context) =>
      usagesInConfiguration([path], context).flatMap(({ usages }) => usages),
  };
}

/** Discounts a test's uses of production code. Uses of other test code still count. */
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
      // `$unknown->run()` may call test code. The option `discountUnknownTypes` decides about such
      // uses.
      if (isOverUnknownType) return false;
      const declaredAt = {
        path: writtenIn.place.path ?? '',
        namespace: writtenIn.namespace,
        className: writtenIn.name,
      };
      return isTest({ path, namespace, className: className ?? undefined }) && !isTest(declaredAt);
    },
  };
}

/** One entry of the `excluders` option. */
function configuredExcluder(
  { symbols }: Analysis,
  { name, members, paths }: DeadCodeOptions['excluders'][number],
): UsageProvider {
  const isFromListedPath = paths ? pathMatcher(paths) : () => true;
  return {
    name,
    excludes: ({ member, path }) =>
      isFromListedPath(path) &&
      (members?.some((pattern) => matchesPattern(symbols, member, pattern)) ?? true),
  };
}
