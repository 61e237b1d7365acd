/** What the rules that propose an attribute hand to their transforms, and how they word it. */

import { type ProjectRuleContext, testSettingsOf } from '#analysis';
import { type ClassInfo, locateClass, locateMethod, Member, type MethodInfo } from '#symbols';
import type { ClassDeclaration, Method } from '#syntax';
import type { CallSite } from '../usage/project-calls.ts';

export interface Proposal {
  node: ClassDeclaration | Method;
  /** The attribute's arguments. */
  classes: string[];
  /** A test's call that the attribute would forbid. */
  obstacle: CallSite | undefined;
}

interface Details {
  classes?: string[];
  /** The calls that the attribute would not allow. Only tests' may be among them. */
  forbidden?: CallSite[];
}

const MOST_NAMES = 3;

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
  const obstacle = testSettingsOf(context).isExempt ? undefined : forbidden[0];
  context.report(found.file, found.node.name, message, { node: found.node, classes, obstacle });
}

/** `A`, `A and B`, `A, B, C and 4 more`. */
export function listOf(names: readonly string[], most = MOST_NAMES): string {
  const items =
    names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join();
}

export function countOfCalls(sites: readonly CallSite[]): string {
  return sites.length === 1 ? '1 call' : `${sites.length} calls`;
}
