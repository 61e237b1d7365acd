/** Whether code outside a test's family could use a double that it is given as a mock. */

import type { Analysis } from '#analysis';
import { PHPUNIT_NAMESPACE } from '#frameworks/phpunit/classes';
import { locateMethod, type MethodInfo } from '#symbols';
import { descendantsOf, isInNamespace } from '#syntax';
import { type CallTarget, callOfArgument } from '#types';
import type { TestFamily } from './test-hierarchy.ts';

/** A comment inside a call hides what it is. */
const SPEAKS_OF_MOCKS = /MockObject|->\s*(?:[/#]|(?:expects|method)\s*(?:[/#]|\(\s*[^\s)]))/i;
const MAX_FORWARDING_DEPTH = 3;

/** The family's own code is judged as a whole. Other code takes no mock if it never speaks of one. */
export function mayTakeMock(
  analysis: Analysis,
  family: TestFamily,
  target: CallTarget,
  depth = 0,
): boolean {
  const classes =
    target.kind === 'method' ? [target.receiver, target.method?.writtenIn ?? target.receiver] : [];
  const holders = target.kind === 'function' ? [target] : classes;
  const outside = holders.filter(
    ({ name, place }) =>
      place.origin !== 'builtin' &&
      !isInNamespace(name, PHPUNIT_NAMESPACE) &&
      !family.files.some(({ path }) => path === place.path),
  );
  const texts = outside.map(({ place }) => analysis.sources.text(place.path ?? '')?.text);
  if (texts.some((text) => text === undefined || SPEAKS_OF_MOCKS.test(text))) return true;
  const method = target.kind === 'method' && outside.length > 0 ? target.method : undefined;
  if (method?.writtenIn.place.origin !== 'project' || depth >= MAX_FORWARDING_DEPTH) return false;
  return forwardedTo(analysis, method).some((next) =>
    mayTakeMock(analysis, family, next, depth + 1),
  );
}

/** What a method hands any of its parameters on to. */
function forwardedTo({ sources, typesOf }: Analysis, method: MethodInfo): CallTarget[] {
  const found = locateMethod(sources, method);
  if (!found) return [];
  const names = method.summary.parameters.map(({ name }) => name);
  return descendantsOf(found.node)
    .filter((node) => node.kind === 'argument')
    .filter(({ value }) => value.kind === 'variable' && names.includes(value.name))
    .flatMap((argument) => callOfArgument(argument) ?? [])
    .flatMap((call) => typesOf(found.file).reachOf(call).targets);
}
