/** The uses in files that phplx does not parse. They are read as words, which errs towards life. */
import type { ClassInfo } from '#symbols';
import { foldCase, withoutLeadingSeparator } from '#syntax';
import { ownMembersOf } from './members.ts';
import { type ProjectUsageContext, type Usage, type UsageProvider, usageOf } from './provider.ts';

const WORD = /[a-zA-Z_\x80-\xff][\w\x80-\xff]*/g;
const QUALIFIED_WORD = /[\w\\\x80-\xff]+/g;
const AFTER_ACCESS = /(?:->|::\$?|\.|['"])([a-zA-Z_\x80-\xff][\w\x80-\xff]*)/g;
/** A list of known problems names dead members without using them. */
const BASELINE = /baseline[^/]*$/i;

interface UsagesInFile {
  path: string;
  usages: Usage[];
}

export function usagesInTexts(
  provider: UsageProvider,
  context: ProjectUsageContext,
): UsagesInFile[] {
  const read = (pattern: RegExp | undefined) =>
    (pattern ? context.sources.pathsMatching(pattern) : []).filter((path) => !BASELINE.test(path));
  const inTemplates = read(provider.templates).map((path) => {
    const names = accessedNamesIn(context.sources.text(path)?.text ?? '');
    return { path, usages: usagesOfNames([...names].flatMap(withAccessors)) };
  });
  return [...usagesInConfiguration(read(provider.configuration), context), ...inTemplates];
}

/** One file can name a service's class and another its method, so their words are pooled. */
export function usagesInConfiguration(
  paths: readonly string[],
  { sources, symbols }: ProjectUsageContext,
): UsagesInFile[] {
  const texts = paths.map((path) => ({ path, text: sources.text(path)?.text ?? '' }));
  const words = new Set(['__construct', ...texts.flatMap(({ text }) => text.match(WORD) ?? [])]);
  const usagesOn = (info: ClassInfo) =>
    [info, ...info.ancestors]
      .flatMap(ownMembersOf)
      .filter(({ name }) => words.has(name))
      .map((member) => usageOf(info, member));
  return texts.map(({ path, text }) => {
    const names = new Set(text.replaceAll('\\\\', '\\').match(QUALIFIED_WORD));
    const classes = [...names]
      .filter((name) => /^[A-Z]|\\/.test(name))
      .flatMap((name) => symbols.findClass(withoutLeadingSeparator(name)) ?? [])
      .filter(({ place }) => place.origin === 'project');
    return { path, usages: classes.flatMap(usagesOn) };
  });
}

/** The words that follow `->`, `::`, `.` or a quote. */
export function accessedNamesIn(text: string): Set<string> {
  return new Set([...text.matchAll(AFTER_ACCESS)].map((match) => match[1] as string));
}

/** PHP that does not parse could use whatever it names, and create anything. */
export function usagesInBrokenCode(text: string, foldedNames: ReadonlySet<string>): Usage[] {
  const words = [...new Set(text.match(WORD))].filter((word) => foldedNames.has(foldCase(word)));
  return usagesOfNames(['__construct', '__clone', ...words]);
}

function withAccessors(name: string): string[] {
  return ['', 'get', 'is', 'has'].map((prefix) => prefix + name);
}

export function usagesOfNames(names: readonly string[]): Usage[] {
  const kinds = ['method', 'property', 'constant'] as const;
  return names.flatMap((name) => kinds.map((kind) => ({ kind, class: null, name })));
}
