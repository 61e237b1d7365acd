import * as v from 'valibot';
import { ClassInfo } from '../../symbols/class-info.ts';
import type { MethodInfo } from '../../symbols/member.ts';
import { isInNamespace } from '../../syntax/names.ts';
import { FRIEND, NAMESPACE_VISIBILITY, PACKAGE, TEST_TAG } from '../attributes/library.ts';
import { defineRule, type OptionsOf, type ProjectRuleContext } from '../rule.ts';
import { candidateClasses, candidateMethods, hasLimit, isWorthGuarding } from './candidates.ts';
import { isHandedOut, namespacesInUse } from './module-borders.ts';
import { type CallSite, type Calls, callersOf, fromOthers, ProjectCalls } from './project-calls.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposal.ts';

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
  summary: 'Only its own namespace uses a class or a method, and `#[NamespaceVisibility]` could keep it so.',
  explanation: `It concerns a class that its neighbours share, and that none of them hands out, in a namespace that
    other code does call into. Where other code uses the class too, it concerns the constructor and the methods that
    write to the object.`,
  options,
  checkProject(context) {
    const calls = new ProjectCalls(context);
    const classes = candidateClasses(context, calls.classNames).filter((info) => !hasLimit(info, LIMITS));
    const isInUse = namespacesInUse(context, calls);
    const shared = new Set<ClassInfo>();
    for (const info of classes.filter(({ namespace }) => isInUse(namespace))) {
      const own = calls.ofClass(info);
      if (outside(info, own.certain).some(({ isTest }) => !isTest)) shared.add(info);
      else if (canHide(context, info, own)) consider(context, info, own);
    }
    for (const method of candidateMethods(context, calls)) {
      if (shared.has(method.owner) && isWorthGuarding(method, calls))
        consider(context, method, calls.ofMethod(method));
    }
  },
});

/** An interface, a base class and an exception are there for other code to meet. */
function canHide(context: Context, info: ClassInfo, { certain }: Calls): boolean {
  const users = callersOf(fromOthers(certain, info));
  const isPlain = info.kind === 'class' && !info.summary.isAbstract && !info.attribute('Attribute');
  return isPlain && info.isSubtypeOf('Throwable') === 'no' && !isHandedOut(context, info, users);
}

function outside({ namespace }: ClassInfo, sites: CallSite[]): CallSite[] {
  return sites.filter(({ caller }) => !isInNamespace(caller.namespace, namespace));
}

function consider(context: Context, symbol: ClassInfo | MethodInfo, { certain, possible }: Calls) {
  const owner = symbol instanceof ClassInfo ? symbol : symbol.owner;
  const evidence = fromOthers(certain, owner);
  const callers = callersOf(evidence);
  // On a subclass, the limit of an inherited method is the subclass's namespace.
  const isExtended = context.symbols.descendantsOf(owner).length > 0;
  if (callers.length < context.options.minCallers || isExtended) return;
  const source = `${countOfCalls(evidence)} from ${listOf(callers)}`;
  const message = `${symbol} could have #[NamespaceVisibility]: only ${owner.namespace} calls it (${source}).`;
  propose(context, symbol, message, { forbidden: outside(owner, possible) });
}
