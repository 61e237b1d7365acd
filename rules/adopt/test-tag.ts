import { type Analysis, defineRule } from '#analysis';
import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import type { MethodInfo } from '#symbols';
import { foldCase, sameName } from '#syntax';
import { candidateMethods, isConstructor } from './proposals/candidates.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import { callersOf, fromOthers, ProjectCalls } from './usage/project-calls.ts';

const SEAM = /^(?:set|reset|clear|flush|fake)(?![a-z])|[Ff]orTest/;
const TEMPLATES_AND_SETTINGS = /\.(?:twig|latte|blade\.php|phtml|tpl|ya?ml|neon|xml)$/;

export const couldBeTestTag = defineRule<Proposal>({
  id: 'adopt/test-tag',
  summary: 'Only tests call a method, and `#[TestTag]` could keep it so.',
  explanation: `A framework also calls methods that only tests seem to, such as a controller's actions. So other code
    must call another method of the class, or the name must be that of a seam for tests: \`set…\`, \`reset…\`,
    \`clear…\`, \`flush…\`, \`fake…\` or \`…ForTest…\`. A name that occurs in a template or in a YAML, NEON or XML file is
    left alone.`,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    let words: Set<string> | undefined;
    for (const method of candidateMethods(context, calls)) {
      const { certain, possible } = calls.ofMethod(method);
      if (certain.length === 0 || possible.some(({ isTest }) => !isTest)) continue;
      if (method.owner.attribute(TEST_TAG) || !isMeantForTests(method, calls)) continue;
      words ??= wordsOutsidePhp(context);
      if (spellingsOf(method).some((word) => words?.has(word))) continue;
      const source = `${countOfCalls(certain)} from ${listOf(callersOf(certain))}`;
      propose(context, method, `${method} could have #[TestTag]: only tests call it (${source}).`);
    }
  },
});

function isMeantForTests(method: MethodInfo, calls: ProjectCalls): boolean {
  const others = fromOthers(calls.certainOn(method.owner), method.owner);
  const isCalledByHand = others.some(({ use }) => !sameName(use.name ?? '', '__construct'));
  return !isConstructor(method) && (isCalledByHand || SEAM.test(method.name));
}

function wordsOutsidePhp({ sources }: Analysis): Set<string> {
  const texts = sources
    .pathsMatching(TEMPLATES_AND_SETTINGS)
    .map((path) => sources.text(path)?.text ?? '');
  return new Set(texts.flatMap((text) => foldCase(text).match(/\w+/g) ?? []));
}

/** Twig's `user.name` calls `getName()`. */
function spellingsOf({ name }: MethodInfo): string[] {
  return [name, name.replace(/^(?:get|is|has)(?=[A-Z])/, '')].map(foldCase);
}
