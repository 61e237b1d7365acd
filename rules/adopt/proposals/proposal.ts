/** Reports a proposed attribute, and helps to word the message. */

import { type ProjectRuleContext, testSettingsOf } from '#analysis';
import { type ClassInfo, locateClass, locateMethod, Member, type MethodInfo } from '#symbols';
import type { ClassDeclaration, Method } from '#syntax';
import type { CallSite } from '../usage/project-calls.ts';

export interface Proposal {
  node: ClassDeclaration | Method;
  /** The attribute's arguments, as in `#[Friend(OrderFactory::class)]`. */
  classes: string[];
  /** A call in a test that the attribute would forbid. The finding is reported, but has no fix. */
  forbiddenTestCall: CallSite | undefined;
}

interface Details {
  classes?: string[];
  /**
   * The calls that the attribute would forbid. If one is outside the tests, nothing is proposed.
   */
  forbidden?: CallSite[];
}

const MAX_LISTED_NAMES = 3;

export function propose(
  context: ProjectRuleContext<Proposal, unknown>,
  symbol: ClassInfo | MethodInfo,
  message: string,
  { classes = [], forbidden = [] }: Details = {},
): void {
  const { sources } = context;
  const found =
    symbol instanceof Member ? locateMethod(sources, symbol) : locateClass(sources, symbol);
  if (!found?.node.name || forbidden.some(({ isTest }) => !isTest)) return;
  const forbiddenTestCall = testSettingsOf(context).isExempt ? undefined : forbidden[0];
  context.report(found.file, found.node.name, message, {
    node: found.node,
    classes,
    forbiddenTestCall,
  });
}

/** `A`, `A and B`, `A, B, C and 4 more`. */
export function listOf(names: readonly string[], limit = MAX_LISTED_NAMES): string {
  const items =
    names.length > limit ? [...names.slice(0, limit), `${names.length - limit} more`] : names;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();
}

export function countOfCalls(sites: readonly CallSite[]): string {
  return sites.length === 1 ? '1 call' : `${sites.length} calls`;
}
