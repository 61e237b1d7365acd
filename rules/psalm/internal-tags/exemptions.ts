/** Who may use what is internal, beside the code that the tag names. */

import { type FileAnalysis, isTestCode, type RuleContext, rootNamespaceOf } from '#analysis';
import { TEST_CASE } from '#frameworks/phpunit/classes';
import { toBytes } from '#syntax';
import type { Use } from '../lookup/uses.ts';
import { allowsUseAt, type InternalLimit } from './limits.ts';

/** Their `@internal` only withholds a promise of compatibility, and is on much that tests need. */
const TEST_FRAMEWORKS = ['PHPUnit', 'Pest'];

export function mayUse(
  context: RuleContext<void, unknown>,
  limit: InternalLimit,
  use: Use,
): boolean {
  const { file, types, isNamed } = context;
  const { node, member, receiver, place } = use;
  if (allowsUseAt(limit, file, node)) return true;
  const user = types.classAt(node)?.name ?? '';
  const declarers = member ? [member.owner, member.writtenIn] : [receiver];
  if (declarers.some((declarer) => declarer?.is(user))) return true;
  if (place.origin !== 'project') return !isNamed && isEverydayTesting(context, use);
  if (limit.isExplicit) return !isNamed && isTestCode(context, file, node);
  return isTestCode(context, file, node) || isLooseCodeOf(context, limit, use);
}

/** Such as `addToAssertionCount()`, or a matcher's `numberOfInvocations()`. */
function isEverydayTesting(context: FileAnalysis, { node, member, namespace }: Use): boolean {
  if (!TEST_FRAMEWORKS.includes(rootNamespaceOf(namespace))) return false;
  const isInTestCase = context.types.classAt(node)?.isSubtypeOf(TEST_CASE) === 'yes';
  return isInTestCase || member?.owner.is(TEST_CASE) || isTestCode(context, context.file, node);
}

/** A package's functions, scripts and templates often have no namespace, and are its own all the same. */
function isLooseCodeOf({ file, project }: FileAnalysis, limit: InternalLimit, use: Use): boolean {
  if (file.scopeAt(use.node.start).namespace !== '') return false;
  const packages = project.packagesOf(file.path);
  const [home] = project.packagesOf(use.place.path ?? '');
  if (home && home === packages[0]) return true;
  return packages
    .flatMap((composer) => composer.autoload('autoload').namespaces)
    .some((namespace) => limit.places.includes(rootNamespaceOf(toBytes(namespace))));
}
