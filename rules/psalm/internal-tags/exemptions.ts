/** Who may use an internal symbol: the code that its tag names, and a few exceptions. */

import { type FileAnalysis, isTestCode, type RuleContext, rootNamespaceOf } from '#analysis';
import { TEST_CASE } from '#frameworks/phpunit/classes';
import { toBytes } from '#syntax';
import type { SymbolUse } from '../lookup/uses.ts';
import { allowsUseAt, type InternalLimit } from './limits.ts';

/**
 * These put `@internal` on much that tests need. It only means that compatibility is not promised.
 */
const TEST_FRAMEWORKS = ['PHPUnit', 'Pest'];

export function isUseAllowed(
  context: RuleContext<void, unknown>,
  limit: InternalLimit,
  use: SymbolUse,
): boolean {
  const { file, types, isNamed } = context;
  const { node, member, receiver, place } = use;
  if (allowsUseAt(limit, file, node)) return true;
  const usingClass = types.classAt(node)?.name ?? '';
  const declarers = member ? [member.owner, member.writtenIn] : [receiver];
  if (declarers.some((declarer) => declarer?.is(usingClass))) return true;
  if (place.origin !== 'project') return !isNamed && isTestUsingFramework(context, use);
  if (limit.isExplicit) return !isNamed && isTestCode(context, file, node);
  return isTestCode(context, file, node) || isGlobalCodeOfSamePackage(context, limit, use);
}

/**
 * A test that calls something like `$this->addToAssertionCount()` or
 * `$matcher->numberOfInvocations()`.
 */
function isTestUsingFramework(
  context: FileAnalysis,
  { node, member, namespace }: SymbolUse,
): boolean {
  if (!TEST_FRAMEWORKS.includes(rootNamespaceOf(namespace))) return false;
  const isInTestCase = context.types.classAt(node)?.isSubtypeOf(TEST_CASE) === 'yes';
  return isInTestCase || member?.owner.is(TEST_CASE) || isTestCode(context, context.file, node);
}

/**
 * A package's functions, scripts and templates often have no namespace, but may still use its
 * internals.
 */
function isGlobalCodeOfSamePackage(
  { file, project }: FileAnalysis,
  limit: InternalLimit,
  use: SymbolUse,
): boolean {
  if (file.scopeAt(use.node.start).namespace !== '') return false;
  const packages = project.packagesOf(file.path);
  const [declaringPackage] = project.packagesOf(use.place.path ?? '');
  if (declaringPackage && declaringPackage === packages[0]) return true;
  return packages
    .flatMap((composer) => composer.autoload('autoload').namespaces)
    .some((namespace) => limit.scopes.includes(rootNamespaceOf(toBytes(namespace))));
}
