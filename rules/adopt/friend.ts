import * as v from 'valibot';
import { defineRule, type OptionsOf, type ProjectRuleContext } from '#analysis';
import { FRIEND, TEST_TAG } from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import type { MethodInfo } from '#symbols';
import {
  candidateMethods,
  hasLimit,
  isConstructor,
  isWorthGuarding,
} from './proposals/candidates.ts';
import { isHandedOut } from './proposals/exposure.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import { callersOf, fromOthers, ProjectCalls } from './usage/project-calls.ts';

const MAKER = /(?:Factory|Builder)$/;

const options = {
  everyMethod: setting('Also propose it for methods that change nothing.', v.boolean(), false),
};

type Context = ProjectRuleContext<Proposal, OptionsOf<typeof options>>;

export const couldBeFriend = defineRule<Proposal, typeof options>({
  id: 'adopt/friend',
  summary: 'Only one class makes or changes an object, and `#[Friend]` could keep it so.',
  explanation: `It concerns a method that writes to its object and that one other class calls, while further classes use
    the object and keep off that method. It also concerns a constructor that only a factory calls: a class named
    \`…Factory\` or \`…Builder\`, or one that returns the object for others to use.`,
  options,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    for (const method of candidateMethods(context, calls)) {
      if (hasLimit(method.owner, [FRIEND, TEST_TAG])) continue;
      if (context.options.everyMethod || isWorthGuarding(context, method, calls))
        consider(context, calls, method);
    }
  },
});

function consider(context: Context, calls: ProjectCalls, method: MethodInfo): void {
  const { owner } = method;
  const { certain, possible } = calls.ofMethod(method);
  const evidence = fromOthers(certain, owner);
  const friend = context.symbols.findClass(evidence[0]?.caller.class ?? '');
  if (!friend || friend.kind === 'trait' || friend.summary.isAnonymous) return;

  const bystanders = callersOf(fromOthers(fromOthers(calls.certainOn(owner), owner), friend));
  // Code that only wires an object up, as a service provider does, has no claim to be its sole maker.
  const isWorthwhile = isConstructor(method)
    ? MAKER.test(friend.name) ||
      (bystanders.length > 0 && isHandedOut(context, owner, [friend.name]))
    : bystanders.length > 0;
  if (!isWorthwhile) return;
  const forbidden = possible.filter(
    ({ caller }) => ![owner, friend].some((each) => each.is(caller.class ?? '')),
  );
  const contrast =
    bystanders.length > 0 ? `, while the class is also used by ${listOf(bystanders)}` : '';
  const message = `${method} could have #[Friend]: only ${friend} calls it (${countOfCalls(evidence)})${contrast}.`;
  propose(context, method, message, { classes: [friend.name], forbidden });
}
