import * as v from 'valibot';
import { defineRule, type OptionsOf, type ProjectRuleContext } from '#analysis';
import {
  FRIEND,
  NAMESPACE_VISIBILITY,
  PACKAGE,
  TEST_TAG,
} from '#frameworks/php-language-extensions/attributes';
import { setting } from '#project';
import { ClassInfo, type MethodInfo } from '#symbols';
import { isInNamespace } from '#syntax';
import {
  candidateClasses,
  candidateMethods,
  hasLimit,
  isWorthGuarding,
} from './proposals/candidates.ts';
import { isHandedOut, namespacesInUse } from './proposals/exposure.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import {
  type CallSite,
  type Calls,
  callersOf,
  fromOthers,
  ProjectCalls,
} from './usage/project-calls.ts';

const LIMITS = [FRIEND, NAMESPACE_VISIBILITY, PACKAGE, TEST_TAG];

const options = {
  minCallers: setting(
    'The fewest other classes that must call it.',
    v.pipe(v.number(), v.integer('must be a whole number'), v.minValue(1, 'must be at least 1')),
    2,
  ),
};

type Context = ProjectRuleContext<Proposal, OptionsOf<typeof options>>;

export const couldBeNamespaceVisible = defineRule<Proposal, typeof options>({
  id: 'adopt/namespace-visibility',
  summary:
    'Only its own namespace uses a class or a method, and `#[NamespaceVisibility]` could keep it so.',
  explanation: `It concerns a class that its neighbours share, that none of them returns and that no other code names, in
    a namespace that other code does call into. Where other code calls the class too, it concerns the constructor and
    the methods that write to the object.`,
  options,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    const isInUse = namespacesInUse(context, calls);
    const usedOutside = new Set<ClassInfo>();
    for (const info of candidateClasses(context, calls.classNames)) {
      // On a subclass, the limit of an inherited method would be the subclass's namespace.
      const isExtended = context.symbols.descendantsOf(info).length > 0;
      if (isExtended || hasLimit(info, LIMITS) || !isInUse(info.namespace)) continue;
      const sites = calls.certainOn(info);
      if (outside(info, sites).some(({ isTest }) => !isTest)) usedOutside.add(info);
      else if (isShared(context, info, sites) && canHide(context, calls, info))
        report(context, info, calls.ofClass(info));
    }
    for (const method of candidateMethods(context, calls)) {
      if (!usedOutside.has(method.owner) || !isWorthGuarding(context, method, calls)) continue;
      const own = calls.ofMethod(method);
      if (isShared(context, method.owner, own.certain)) report(context, method, own);
    }
  },
});

function isShared({ options }: Context, owner: ClassInfo, certain: CallSite[]): boolean {
  return callersOf(fromOthers(certain, owner)).length >= options.minCallers;
}

/** An interface, a base class and an exception are there for other code to meet. */
function canHide(context: Context, calls: ProjectCalls, info: ClassInfo): boolean {
  const isPlain = info.kind === 'class' && !info.summary.isAbstract && !info.attribute('Attribute');
  if (!isPlain || info.isSubtypeOf('Throwable') !== 'no') return false;
  const users = callersOf(fromOthers(calls.certainOn(info), info));
  return !isHandedOut(context, info, users) && !calls.isNamedOutside(info);
}

function outside({ namespace }: ClassInfo, sites: CallSite[]): CallSite[] {
  return sites.filter(({ caller }) => !isInNamespace(caller.namespace, namespace));
}

function report(context: Context, symbol: ClassInfo | MethodInfo, { certain, possible }: Calls) {
  const owner = symbol instanceof ClassInfo ? symbol : symbol.owner;
  const evidence = fromOthers(certain, owner);
  const source = `${countOfCalls(evidence)} from ${listOf(callersOf(evidence))}`;
  const message = `${symbol} could have #[NamespaceVisibility]: only ${owner.namespace} calls it (${source}).`;
  propose(context, symbol, message, { forbidden: outside(owner, possible) });
}
