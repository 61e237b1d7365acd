import * as v from 'valibot';
import { defineRule, type OptionsOf, type ProjectRuleContext } from '#analysis';
import { FRIEND, TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import type { MethodInfo } from '#symbols';
import {
  candidateMethods,
  hasAnyAttribute,
  isConstructor,
  isWorthRestricting,
} from './proposals/candidates.ts';
import { isReturnedByAny } from './proposals/exposure.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import { callersOf, callsFromOtherClasses, ProjectCalls } from './usage/project-calls.ts';

const FACTORY_NAME = /(?:Factory|Builder)$/;

const options = {
  everyMethod: setting('Also propose it for methods that change nothing.', v.boolean(), false),
};

type Context = ProjectRuleContext<Proposal, OptionsOf<typeof options>>;

export const couldBeFriend = defineRule<Proposal, typeof options>({
  id: 'adopt/friend',
  summary: 'Only one class makes or changes an object, and `#[Friend]` could keep it so.',
  explanation: `The rule proposes \`#[Friend]\` in two cases. One is a method that changes its
    object and is called by a single other class, although further classes use the object. The
    other is a constructor that only a factory calls: a class named \`…Factory\` or \`…Builder\`,
    or one that returns the object for other classes to use.`,
  options,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    for (const method of candidateMethods(context, calls)) {
      if (hasAnyAttribute(method.owner, [FRIEND, TEST_TAG])) continue;
      if (context.options.everyMethod || isWorthRestricting(context, method, calls))
        proposeIfWorthwhile(context, calls, method);
    }
  },
});

function proposeIfWorthwhile(context: Context, calls: ProjectCalls, method: MethodInfo): void {
  const { owner } = method;
  const { certain, possible } = calls.ofMethod(method);
  const evidence = callsFromOtherClasses(certain, owner);
  const friend = context.symbols.findClass(evidence[0]?.caller.class ?? '');
  if (!friend || friend.kind === 'trait' || friend.summary.isAnonymous) return;

  const otherUsers = callersOf(
    callsFromOtherClasses(callsFromOtherClasses(calls.resolvedCallsOn(owner), owner), friend),
  );
  // For a constructor, the caller must be a real factory. A service provider may happen to be the
  // only code with `new Mailer()`, but that is no design to enforce.
  const isWorthwhile = isConstructor(method)
    ? FACTORY_NAME.test(friend.name) ||
      (otherUsers.length > 0 && isReturnedByAny(context, owner, [friend.name]))
    : otherUsers.length > 0;
  if (!isWorthwhile) return;
  const forbidden = possible.filter(
    ({ caller }) => ![owner, friend].some((each) => each.is(caller.class ?? '')),
  );
  const contrast =
    otherUsers.length > 0 ? `, while the class is also used by ${listOf(otherUsers)}` : '';
  const message = `${method} could have #[Friend]: only ${friend} calls it (${countOfCalls(evidence)})${contrast}.`;
  propose(context, method, message, { classes: [friend.name], forbidden });
}
