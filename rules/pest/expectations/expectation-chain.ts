/** Works out what each link of an `expect()` chain does, using only the types that PHP enforces. */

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
import { pestConfigurationOf } from '../configuration/pest-configuration.ts';
import {
  isMatcher,
  nameOfLink,
  REQUIREMENTS,
  type Requirement,
  typeCheckedBy,
} from './matchers.ts';

/**
 * One value of a chain, with the links that check it. `expect($a)->toBeInt()->and($b)->toBeNull()`
 * has two subjects.
 */
export interface Subject {
  /** Undefined for `expect()` without an argument. */
  value: Expression | undefined;
  steps: Step[];
}

/** One link, such as `->toBeInt()`. */
export interface Step {
  link: ChainLink;
  /** The `->not` before the link, if there is one. */
  not: ChainLink | undefined;
  /** The value's type at this link, narrowed by the earlier ones. */
  type: Type;
  /** The type that the link checks for: `int` for `toBeInt()`. */
  checkedType: Type | undefined;
  /** Whether the link always passes (`yes`) or always fails (`no`). */
  outcome: Answer;
  /** Set if the link cannot work on this type at all, as `toStartWith()` on an `int`. */
  unmetRequirement: Requirement | undefined;
}

export const EXPECTATION = 'Pest\\Expectation';

/**
 * The subjects of a chain, up to the first link that always fails, since nothing runs after that.
 */
export function subjectsOf(analysis: FileAnalysis, expect: Call): Subject[] {
  const parts = [{ start: expect as Call | ChainLink, links: [] as ChainLink[] }];
  for (const link of chainLinksAfter(expect)) {
    // `->toBeInt(...)` is a first-class callable, and checks nothing.
    if (link.kind === 'methodCall' && link.arguments.isFirstClassCallable) break;
    if (nameOfLink(link) === 'and') parts.push({ start: link, links: [] });
    else parts.at(-1)?.links.push(link);
  }
  const subjects: Subject[] = [];
  for (const { start, links } of parts) {
    const argument = start.kind === 'propertyFetch' ? undefined : start.arguments.items[0];
    if (argument?.isSpread || (!argument && start !== expect) || !links.some(isAboutType)) continue;
    const steps = stepsOf(analysis, argument?.value, links, start === expect);
    subjects.push({ value: argument?.value, steps });
    if (steps.some(fails)) break;
  }
  return subjects;
}

/**
 * Whether the link checks or requires a type. It goes by name, so most chains need no type
 * inference.
 */
function isAboutType(link: ChainLink): boolean {
  const name = nameOfLink(link);
  return (
    REQUIREMENTS.has(name) ||
    name === 'tobeinstanceof' ||
    typeCheckedBy(link, () => UNKNOWN) !== undefined
  );
}

function fails({ outcome, unmetRequirement }: Step): boolean {
  return outcome === 'no' || unmetRequirement !== undefined;
}

function stepsOf(
  analysis: FileAnalysis,
  value: Expression | undefined,
  links: ChainLink[],
  isFirst: boolean,
): Step[] {
  const types = analysis.types.guaranteed;
  let type = value ? types.of(value) : NULL;
  // `->and(expect($b))` continues with `$b`, not with the expectation object.
  if (!isFirst && passesTypeCheck(types.system, objectOf(EXPECTATION), type) === 'yes') return [];
  const steps: Step[] = [];
  let not: ChainLink | undefined;
  for (const link of links) {
    const name = nameOfLink(link);
    if (name === 'not' && !not) {
      not = link;
      continue;
    }
    const isPlainMatcher = isMatcher(analysis.symbols, name);
    if (
      (!isPlainMatcher && !REQUIREMENTS.has(name)) ||
      pestConfigurationOf(analysis).interceptedMatchers.includes(name)
    )
      break;
    const step = stepOf(types, link, not, type);
    steps.push(step);
    if (fails(step) || (!isPlainMatcher && name !== 'sequence')) break;
    if (step.checkedType && !not) type = intersect(types.system, type, step.checkedType);
    not = undefined;
  }
  return steps;
}

function stepOf(types: FileTypes, link: ChainLink, not: ChainLink | undefined, type: Type): Step {
  const name = nameOfLink(link);
  const checkedType = typeCheckedBy(link, (value) => types.of(value));
  const answer = checkedType ? passesTypeCheck(types.system, checkedType, type) : 'unknown';
  // `toBeJson()` fails on a non-string like any assertion, so `not->toBeJson()` passes. The other
  // matchers throw on a wrong type, with or without `not`.
  const requirement = not && name === 'tobejson' ? undefined : REQUIREMENTS.get(name);
  const unmetRequirement =
    requirement && passesTypeCheck(types.system, requirement.type, type) === 'no'
      ? requirement
      : undefined;
  return {
    link,
    not,
    type,
    checkedType,
    outcome: not ? negated(answer) : answer,
    unmetRequirement,
  };
}

/** For messages, such as `not->toBeNull() on 'a'`. */
export function describeStep({ link, not, type }: Step): string {
  const name = link.name.kind === 'identifier' ? link.name.text : '';
  return `${not ? 'not->' : ''}${name}() on ${describeType(type)}`;
}
