/** Walks an `expect()` chain with what PHP guarantees of each value. */

import type { FileAnalysis } from '#analysis';
import { negated, passesTypeCheck } from '#frameworks/phpunit/type-checks';
import type { Answer } from '#symbols';
import { type Call, type ChainLink, chainLinksAfter, type Expression } from '#syntax';
import {
  describeType,
  type FileTypes,
  intersect,
  NULL,
  objectOf,
  type Type,
  UNKNOWN,
} from '#types';
import { setUpOf } from '../configuration/pest-configuration.ts';
import { isMatcher, NEEDS, type Need, nameOfLink, typeCheckedBy } from './matchers.ts';

/** One value of a chain, with the links that are certainly about it. */
export interface Subject {
  /** Absent for a bare `expect()`. */
  value: Expression | undefined;
  steps: Step[];
}

export interface Step {
  link: ChainLink;
  /** The `not` before it. */
  not: ChainLink | undefined;
  /** The value's type here, after the earlier links. */
  type: Type;
  checked: Type | undefined;
  /** Whether the check passes for every value of that type (`yes`) or for none (`no`). */
  outcome: Answer;
  /** What the link needs, if the value certainly lacks it. */
  unmet: Need | undefined;
}

export const EXPECTATION = 'Pest\\Expectation';

/** It ends with the first link that cannot pass, since nothing runs after that. */
export function subjectsOf(analysis: FileAnalysis, expect: Call): Subject[] {
  const parts = [{ start: expect as Call | ChainLink, links: [] as ChainLink[] }];
  for (const link of chainLinksAfter(expect)) {
    // `toBeInt(...)` only makes a closure.
    if (link.kind === 'methodCall' && link.arguments.isFirstClassCallable) break;
    if (nameOfLink(link) === 'and') parts.push({ start: link, links: [] });
    else parts.at(-1)?.links.push(link);
  }
  const subjects: Subject[] = [];
  for (const { start, links } of parts) {
    const argument = start.kind === 'propertyFetch' ? undefined : start.arguments.items[0];
    if (argument?.isSpread || (!argument && start !== expect) || !links.some(isJudged)) continue;
    const steps = stepsOf(analysis, argument?.value, links, start === expect);
    subjects.push({ value: argument?.value, steps });
    if (steps.some(fails)) break;
  }
  return subjects;
}

/** Tells by the name alone, which spares most chains the question of types. */
function isJudged(link: ChainLink): boolean {
  const name = nameOfLink(link);
  return (
    NEEDS.has(name) || name === 'tobeinstanceof' || typeCheckedBy(link, () => UNKNOWN) !== undefined
  );
}

function fails({ outcome, unmet }: Step): boolean {
  return outcome === 'no' || unmet !== undefined;
}

function stepsOf(
  analysis: FileAnalysis,
  value: Expression | undefined,
  links: ChainLink[],
  isFirst: boolean,
): Step[] {
  const types = analysis.types.guaranteed;
  let type = value ? types.of(value) : NULL;
  // `and()` goes on with another expectation's value.
  if (!isFirst && passesTypeCheck(types.system, objectOf(EXPECTATION), type) === 'yes') return [];
  const steps: Step[] = [];
  let not: ChainLink | undefined;
  for (const link of links) {
    const name = nameOfLink(link);
    if (name === 'not' && !not) {
      not = link;
      continue;
    }
    const keepsValue = isMatcher(analysis.symbols, name);
    if ((!keepsValue && !NEEDS.has(name)) || setUpOf(analysis).intercepted.includes(name)) break;
    const step = stepOf(types, link, not, type);
    steps.push(step);
    if (fails(step) || (!keepsValue && name !== 'sequence')) break;
    if (step.checked && !not) type = intersect(types.system, type, step.checked);
    not = undefined;
  }
  return steps;
}

function stepOf(types: FileTypes, link: ChainLink, not: ChainLink | undefined, type: Type): Step {
  const name = nameOfLink(link);
  const checked = typeCheckedBy(link, (value) => types.of(value));
  const answer = checked ? passesTypeCheck(types.system, checked, type) : 'unknown';
  // `toBeJson()` asserts its need, so its negation passes. The others throw either way.
  const need = not && name === 'tobejson' ? undefined : NEEDS.get(name);
  const unmet = need && passesTypeCheck(types.system, need.type, type) === 'no' ? need : undefined;
  return { link, not, type, checked, outcome: not ? negated(answer) : answer, unmet };
}

/** Such as `not->toBeNull() on 'a'`. */
export function describeStep({ link, not, type }: Step): string {
  const name = link.name.kind === 'identifier' ? link.name.text : '';
  return `${not ? 'not->' : ''}${name}() on ${describeType(type)}`;
}
