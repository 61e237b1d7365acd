/**
 * Whether code outside the test's own hierarchy may use a double, which it is passed, as a mock.
 */

import type { Analysis } from '#analysis';
import { PHPUNIT_NAMESPACE } from '#frameworks/phpunit/classes';
import { locateMethod, type MethodInfo } from '#symbols';
import { descendantsOf, isInNamespace } from '#syntax';
import { type CallTarget, callOfArgument } from '#types';
import type { TestHierarchy } from './test-hierarchy.ts';

/**
 * `MockObject`, `->expects(…)` or `->method(…)`. A comment after the arrow or the name counts too,
 * since it could hide such a call from this pattern.
 */
const MENTIONS_MOCKS = /MockObject|->\s*(?:[/#]|(?:expects|method)\s*(?:[/#]|\(\s*[^\s)]))/i;
const MAX_FORWARDING_DEPTH = 3;

/**
 * Goes by the text of the callee's file: one that never mentions mocks cannot set expectations. A
 * project's method may pass the double on, so its callees are checked too. The test's own hierarchy
 * is skipped, since `DoubleTrace` follows the double through it.
 */
export function mayUseAsMock(
  analysis: Analysis,
  hierarchy: TestHierarchy,
  target: CallTarget,
  depth = 0,
): boolean {
  const classes =
    target.kind === 'method' ? [target.receiver, target.method?.writtenIn ?? target.receiver] : [];
  const declarations = target.kind === 'function' ? [target] : classes;
  const outside = declarations.filter(
    ({ name, place }) =>
      place.origin !== 'builtin' &&
      !isInNamespace(name, PHPUNIT_NAMESPACE) &&
      !hierarchy.files.some(({ path }) => path === place.path),
  );
  const texts = outside.map(({ place }) => analysis.sources.text(place.path ?? '')?.text);
  if (texts.some((text) => text === undefined || MENTIONS_MOCKS.test(text))) return true;
  const method = target.kind === 'method' && outside.length > 0 ? target.method : undefined;
  if (method?.writtenIn.place.origin !== 'project' || depth >= MAX_FORWARDING_DEPTH) return false;
  return calleesGivenParameters(analysis, method).some((next) =>
    mayUseAsMock(analysis, hierarchy, next, depth + 1),
  );
}

/** The functions and methods to which this method passes one of its parameters. */
function calleesGivenParameters({ sources, typesOf }: Analysis, method: MethodInfo): CallTarget[] {
  const found = locateMethod(sources, method);
  if (!found) return [];
  const names = method.summary.parameters.map(({ name }) => name);
  return descendantsOf(found.node)
    .filter((node) => node.kind === 'argument')
    .filter(({ value }) => value.kind === 'variable' && names.includes(value.name))
    .flatMap((argument) => callOfArgument(argument) ?? [])
    .flatMap((call) => typesOf(found.file).reachOf(call).targets);
}
