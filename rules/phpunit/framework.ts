/** What the project's test framework has, and which calls go to PHPUnit's own methods. */

import type { Analysis } from '#analysis';
import { compareVersions, lowestAllowed, type Version } from '#project';
import type { ClassInfo } from '#symbols';
import {
  isInNamespace,
  isRelativeClassName,
  isThis,
  type MethodCall,
  type StaticCall,
  sameName,
} from '#syntax';
import { type FileTypes, membersOf } from '#types';

export const PHPUNIT = 'phpunit/phpunit';
export const FRAMEWORK = 'PHPUnit\\Framework';
export const ASSERT = `${FRAMEWORK}\\Assert`;
export const TEST_CASE = `${FRAMEWORK}\\TestCase`;
export const MOCK_OBJECT = `${FRAMEWORK}\\MockObject\\MockObject`;
export const STUB = `${FRAMEWORK}\\MockObject\\Stub`;

export interface Feature {
  package: string;
  since: Version;
  owner: string;
  method: string;
}

/** By the installed code, else by Composer's files. The oldest version that is allowed counts too. */
export function offers(analysis: Analysis, path: string, feature: Feature): boolean {
  if (allowsOlder(analysis, path, feature.package, feature.since)) return false;
  const installed = analysis.symbols.findClass(feature.owner);
  if (installed) return installed.methods.has(feature.method) === 'yes';
  const packages = analysis.project.packagesOf(path);
  return packages.some((composer) => composer.hasAtLeast(feature.package, feature.since));
}

/** Whether the tests are known to run on a version of the package below this one. */
export function allowsOlder(
  { project }: Analysis,
  path: string,
  name: string,
  version: Version,
): boolean {
  const composer = project.packagesOf(path).find((each) => each.uses(name));
  if (!composer) return false;
  const lowest = lowestAllowed(composer.constraintOf(name) ?? '');
  // A constraint such as `*` says nothing.
  const isAllowed = lowest !== undefined && lowest[0] > 0 && compareVersions(lowest, version) < 0;
  return isAllowed || composer.hasAtLeast(name, version) === false;
}

/** Whether a method of this name, called on this call's receiver, is certainly PHPUnit's own. */
export function reachesPhpunit(
  types: FileTypes,
  call: MethodCall | StaticCall,
  name: string,
): boolean {
  const { symbols } = types.system;
  const receivers = receiversOf(types, call);
  return (
    receivers.some((receiver) => takesFromPhpunit(receiver, name)) &&
    receivers.every((receiver) => {
      if (typeof receiver === 'string') return isBaseClass(receiver);
      // Pest mixes traits into the test case, which matter only if they bring the method.
      if (receiver.kind === 'trait') return receiver.methods.has(name) === 'no';
      if (!takesFromPhpunit(receiver, name)) return false;
      if (receiver.methods.find(name)?.summary.isFinal) return true;
      return symbols.descendantsOf(receiver).every((below) => !below.methods.own(name));
    })
  );
}

function isBaseClass(name: string): boolean {
  return sameName(name, TEST_CASE) || sameName(name, ASSERT);
}

/** A class that is not installed is only its name. A trait stands for the classes that use it. */
function receiversOf(types: FileTypes, call: MethodCall | StaticCall): (ClassInfo | string)[] {
  const { symbols } = types.system;
  const isOwn =
    call.kind === 'methodCall'
      ? isThis(call.object)
      : call.class.kind === 'name' && isRelativeClassName(call.class.resolved);
  // The enclosing class is known without walking the function.
  const own = isOwn ? types.classAt(call) : undefined;
  if (own?.kind === 'trait')
    return symbols.descendantsOf(own).filter(({ kind }) => kind !== 'trait');
  if (own) return [own];
  const type = call.kind === 'methodCall' ? types.of(call.object) : types.classTypeOf(call.class);
  return membersOf(type)
    .flatMap((member) => (member.kind === 'intersection' ? member.types : member))
    .map((part) => (part.kind === 'object' ? (symbols.findClass(part.name) ?? part.name) : ''));
}

export function takesFromPhpunit(info: ClassInfo | string, name: string): boolean {
  if (typeof info === 'string') return isBaseClass(info);
  const method = info.methods.find(name);
  if (method) return isInNamespace(method.writtenIn.namespace, FRAMEWORK);
  // PHPUnit may be a PHAR. Then all below its class must be known, and leave the method alone.
  let top = info;
  while (top.knowsOwnMembers && !top.methods.own(name)) {
    if (!top.parent) return isBaseClass(top.summary.parent ?? '');
    top = top.parent;
  }
  return false;
}
