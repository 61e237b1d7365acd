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
  hasAnyAttribute,
  isWorthRestricting,
} from './proposals/candidates.ts';
import { isReturnedByAny, namespacesCalledFromOutside } from './proposals/exposure.ts';
import { countOfCalls, listOf, type Proposal, propose } from './proposals/proposal.ts';
import { callsCollector } from './usage/calls-collector.ts';
import {
  type CallSite,
  type Calls,
  callersOf,
  callsFromOtherClasses,
  ProjectCalls,
} from './usage/project-calls.ts';

const RESTRICTING_ATTRIBUTES = [FRIEND, NAMESPACE_VISIBILITY, PACKAGE, TEST_TAG];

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
  explanation: `The rule proposes the attribute for a class that several classes of its namespace
    use, if none of them returns it and no outside code names it. The namespace must be one that
    outside code calls into. If outside code calls the class too, the rule considers only its
    constructor and the methods that change the object.`,
  options,
  collectors: () => [callsCollector],
  checkProject(context) {
    const calls = new ProjectCalls(context);
    const isCalledFromOutside = namespacesCalledFromOutside(context, calls);
    const usedOutside = new Set<ClassInfo>();
    for (const info of candidateClasses(context, calls.classNames)) {
      // Classes with subclasses are skipped. For an inherited method, the attribute would allow the
      // subclass's namespace instead of this one.
      const isExtended = context.symbols.descendantsOf(info).length > 0;
      if (
        isExtended ||
        hasAnyAttribute(info, RESTRICTING_ATTRIBUTES) ||
        !isCalledFromOutside(info.namespace)
      )
        continue;
      const sites = calls.resolvedCallsOn(info);
      if (callsFromOutsideNamespace(info, sites).some(({ isTest }) => !isTest))
        usedOutside.add(info);
      else if (hasEnoughCallers(context, info, sites) && canBeInternal(context, calls, info))
        report(context, info, calls.ofClass(info));
    }
    for (const method of candidateMethods(context, calls)) {
      if (!usedOutside.has(method.owner) || !isWorthRestricting(context, method, calls)) continue;
      const methodCalls = calls.ofMethod(method);
      if (hasEnoughCallers(context, method.owner, methodCalls.certain))
        report(context, method, methodCalls);
    }
  },
});

function hasEnoughCallers({ options }: Context, owner: ClassInfo, certain: CallSite[]): boolean {
  return callersOf(callsFromOtherClasses(certain, owner)).length >= options.minCallers;
}

/**
 * Interfaces, abstract classes, attributes and exceptions are meant for outside code, and so is a
 * class that outside code names or can be handed.
 */
function canBeInternal(context: Context, calls: ProjectCalls, info: ClassInfo): boolean {
  const isPlain = info.kind === 'class' && !info.summary.isAbstract && !info.attribute('Attribute');
  if (!isPlain || info.isSubtypeOf('Throwable') !== 'no') return false;
  const users = callersOf(callsFromOtherClasses(calls.resolvedCallsOn(info), info));
  return !isReturnedByAny(context, info, users) && !calls.isNamedOutside(info);
}

function callsFromOutsideNamespace({ namespace }: ClassInfo, sites: CallSite[]): CallSite[] {
  return sites.filter(({ caller }) => !isInNamespace(caller.namespace, namespace));
}

function report(context: Context, symbol: ClassInfo | MethodInfo, { certain, possible }: Calls) {
  const owner = symbol instanceof ClassInfo ? symbol : symbol.owner;
  const evidence = callsFromOtherClasses(certain, owner);
  const source = `${countOfCalls(evidence)} from ${listOf(callersOf(evidence))}`;
  const message = `${symbol} could have #[NamespaceVisibility]: only ${owner.namespace} calls it (${source}).`;
  propose(context, symbol, message, { forbidden: callsFromOutsideNamespace(owner, possible) });
}
