/**
 * The uses of members in configuration, in templates, and in PHP that does not parse. Any word there
 * that could name a member counts as a use, so a mistake can only keep a dead member alive.
 */
import { wordsOutsideComments } from '#formats';
import { Unreadable, UsageError } from '#project';
import type { ClassInfo } from '#symbols';
import { foldCase, SourceText, withoutLeadingSeparator } from '#syntax';
import { ownMembersOf } from './members.ts';
import { type ProjectUsageContext, type Usage, type UsageProvider, usageOf } from './provider.ts';

const WORD = /[a-zA-Z_\x80-\xff][\w\x80-\xff]*/g;
const QUALIFIED_WORD = /[\w\\\x80-\xff]+/g;
const AFTER_ACCESS = /(?:->|::\$?|\.|['"])([a-zA-Z_\x80-\xff][\w\x80-\xff]*)/g;
/** A baseline, such as phpstan-baseline.neon, names dead members without using them. */
const BASELINE = /baseline[^/]*$/i;

interface UsagesInFile {
  path: string;
  usages: Usage[];
}

export function usagesInTexts(
  provider: UsageProvider,
  context: ProjectUsageContext,
): UsagesInFile[] {
  const pathsOf = (pattern: RegExp | undefined) =>
    (pattern ? context.sources.pathsMatching(pattern) : []).filter((path) => !BASELINE.test(path));
  const inTemplates = pathsOf(provider.templates).map((path) => {
    const names = accessedNamesIn(fileAt(path, context).text);
    return { path, usages: usagesOfNames([...names].flatMap(withAccessors)) };
  });
  return [...usagesInConfiguration(pathsOf(provider.configuration), context), ...inTemplates];
}

/**
 * Each class that a file names is created, and has those members used that any of the files name:
 * services.yaml can name a controller's class, and routes.yaml its method. Comments do not count.
 */
export function usagesInConfiguration(
  paths: readonly string[],
  context: ProjectUsageContext,
): UsagesInFile[] {
  const files = paths.map((path) => fileAt(path, context));
  const named = files.map((file) => ({ path: file.path, classes: classesNamedIn(file, context) }));
  // Many files name the same classes, and then share their usages.
  const candidates = new Map(
    [...new Set(named.flatMap(({ classes }) => classes))].map((info) => [
      info,
      usagesOfAllMembers(info),
    ]),
  );
  const unnamed = new Set([...candidates.values()].flat().map(({ name }) => name));
  unnamed.delete('__construct');
  const findMembers = (text: string) => text.match(WORD)?.filter((word) => unnamed.has(word)) ?? [];
  for (const file of files) {
    for (const word of wordsOutsideComments(file, findMembers)) unnamed.delete(word);
  }
  for (const [info, usages] of candidates)
    candidates.set(
      info,
      usages.filter(({ name }) => !unnamed.has(name)),
    );
  return named.map(({ path, classes }) => ({
    path,
    usages: classes.flatMap((info) => candidates.get(info) ?? []),
  }));
}

function classesNamedIn(file: SourceText, { symbols }: ProjectUsageContext): ClassInfo[] {
  const classOf = (name: string) => symbols.findClass(withoutLeadingSeparator(name));
  // In JSON and in double quotes, each backslash is doubled.
  const findClasses = (text: string) =>
    [...new Set(text.replaceAll('\\\\', '\\').match(QUALIFIED_WORD))].filter(
      (name) => /^[A-Z]|\\/.test(name) && classOf(name)?.place.origin === 'project',
    );
  return [...wordsOutsideComments(file, findClasses)].flatMap((name) => classOf(name) ?? []);
}

function usagesOfAllMembers(info: ClassInfo): Usage[] {
  return [info, ...info.ancestors].flatMap(ownMembersOf).map((member) => usageOf(info, member));
}

/** A file that cannot be read could use any member, so nothing can be called dead without it. */
function fileAt(path: string, { sources, project }: ProjectUsageContext): SourceText {
  const text = sources.read(path);
  if (!(text instanceof Unreadable)) return new SourceText(path, text);
  // Git still lists a file that has been deleted.
  if (project.store.resolveFile(path) === undefined) return new SourceText(path, '');
  throw new UsageError(`${path} may use members that look dead, but ${text.reason}.`);
}

/** The words that follow `->`, `::`, `.` or a quote, where a member's name would stand. */
export function accessedNamesIn(text: string): Set<string> {
  return new Set([...text.matchAll(AFTER_ACCESS)].map((match) => match[1] as string));
}

/** A PHP file with a syntax error could use any member that it names, and create any class. */
export function usagesInBrokenCode(text: string, foldedNames: ReadonlySet<string>): Usage[] {
  const words = [...new Set(text.match(WORD))].filter((word) => foldedNames.has(foldCase(word)));
  return usagesOfNames(['__construct', '__clone', ...words]);
}

/** Twig's `user.name` can call `getName()`, `isName()` or `hasName()`. */
function withAccessors(name: string): string[] {
  return ['', 'get', 'is', 'has'].map((prefix) => prefix + name);
}

export function usagesOfNames(names: readonly string[]): Usage[] {
  const kinds = ['method', 'property', 'constant'] as const;
  return names.flatMap((name) => kinds.map((kind) => ({ kind, class: null, name })));
}
