import { type Analysis, defineRule } from '#analysis';
import { wordsOutsideComments } from '#formats';
import { TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import type { MethodInfo } from '#symbols';
import { foldCase, sameName } from '#syntax';
import { candidateMethods, isConstructor } from './proposals/candidates.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import { callersOf, callsFromOtherClasses, ProjectCalls } from './usage/project-calls.ts';

const TEST_HELPER_NAME = /^(?:set|reset|clear|flush|fake)(?![a-z])|[Ff]orTest/;
const TEMPLATES_AND_SETTINGS = /\.(?:twig|latte|blade\.php|phtml|tpl|ya?ml|neon|xml)$/;

export const couldBeTestTag = defineRule<Proposal>({
  id: 'adopt/test-tag',
  summary: 'Only tests call a method, and `#[TestTag]` could keep it so.',
  explanation: `A method that only tests seem to call may really be called by a framework, as a
    controller's actions are. So the rule wants more evidence: either production code calls
    another method of the class, or the name suggests a helper for tests (\`set…\`, \`reset…\`,
    \`clear…\`, \`flush…\`, \`fake…\` or \`…ForTest…\`). A method whose name occurs in a template
    or in a YAML, NEON or XML file is not reported.`,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    const methods = [...candidateMethods(context, calls)].filter((method) => {
      const { certain, possible } = calls.ofMethod(method);
      if (certain.length === 0 || possible.some(({ isTest }) => !isTest)) return false;
      return !method.owner.attribute(TEST_TAG) && isMeantForTests(method, calls);
    });
    const absent = wordsOnlyInPhp(context, methods.flatMap(spellingsOf));
    for (const method of methods) {
      if (!spellingsOf(method).every((word) => absent.has(word))) continue;
      const { certain } = calls.ofMethod(method);
      const source = `${countOfCalls(certain)} from ${listOf(callersOf(certain))}`;
      propose(context, method, `${method} could have #[TestTag]: only tests call it (${source}).`);
    }
  },
});

/**
 * If production code calls none of the class's methods, a framework probably calls them all. Only
 * the method's name can then show that it is for tests.
 */
function isMeantForTests(method: MethodInfo, calls: ProjectCalls): boolean {
  const others = callsFromOtherClasses(calls.resolvedCallsOn(method.owner), method.owner);
  const isCalledDirectly = others.some(({ use }) => !sameName(use.name ?? '', '__construct'));
  return !isConstructor(method) && (isCalledDirectly || TEST_HELPER_NAME.test(method.name));
}

/** Those of the words, which are in lower case, that no template and no configuration file has. */
function wordsOnlyInPhp({ sources }: Analysis, words: string[]): Set<string> {
  const absent = new Set(words);
  const findWords = (text: string) =>
    (foldCase(text).match(/\w+/g) ?? []).filter((word) => absent.has(word));
  for (const path of sources.pathsMatching(TEMPLATES_AND_SETTINGS)) {
    const file = absent.size > 0 ? sources.text(path) : undefined;
    for (const word of file ? wordsOutsideComments(file, findWords) : []) absent.delete(word);
  }
  return absent;
}

/** The words by which a template can call the method. Twig's `user.name` calls `getName()`. */
function spellingsOf({ name }: MethodInfo): string[] {
  return [name, name.replace(/^(?:get|is|has)(?=[A-Z])/, '')].map(foldCase);
}
