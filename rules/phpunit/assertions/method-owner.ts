/** Whether a method call runs PHPUnit's own method, or one that the project may have overridden. */

import { ASSERT, PHPUNIT_NAMESPACE, TEST_CASE } from '#frameworks/phpunit/classes';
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

/** Whether the method `name`, called on this call's receiver, is certainly PHPUnit's own. */
export function isPhpunitMethod(
  types: FileTypes,
  call: MethodCall | StaticCall,
  name: string,
): boolean {
  const { symbols } = types.system;
  const receivers = receiversOf(types, call);
  return (
    receivers.some((receiver) => inheritsFromPhpunit(receiver, name)) &&
    receivers.every((receiver) => {
      if (typeof receiver === 'string') return isBaseClass(receiver);
      // With Pest's `uses(SomeTrait::class)`, the receiver includes traits. A trait matters only if
      // it declares this method.
      if (receiver.kind === 'trait') return receiver.methods.has(name) === 'no';
      if (!inheritsFromPhpunit(receiver, name)) return false;
      if (receiver.methods.find(name)?.summary.isFinal) return true;
      return symbols.descendantsOf(receiver).every((descendant) => !descendant.methods.own(name));
    })
  );
}

function isBaseClass(name: string): boolean {
  return sameName(name, TEST_CASE) || sameName(name, ASSERT);
}

/**
 * The classes that the receiver can be. A class that is not installed is given by its name. In a
 * trait, `$this` can be any class that uses the trait.
 */
function receiversOf(types: FileTypes, call: MethodCall | StaticCall): (ClassInfo | string)[] {
  const { symbols } = types.system;
  const isOnEnclosingClass =
    call.kind === 'methodCall'
      ? isThis(call.object)
      : call.class.kind === 'name' && isRelativeClassName(call.class.resolved);
  // A shortcut: for `$this` and `self::`, no type inference is needed.
  const enclosingClass = isOnEnclosingClass ? types.classAt(call) : undefined;
  if (enclosingClass?.kind === 'trait')
    return symbols.descendantsOf(enclosingClass).filter(({ kind }) => kind !== 'trait');
  if (enclosingClass) return [enclosingClass];
  const type = call.kind === 'methodCall' ? types.of(call.object) : types.classTypeOf(call.class);
  return membersOf(type)
    .flatMap((member) => (member.kind === 'intersection' ? member.types : member))
    .map((part) => (part.kind === 'object' ? (symbols.findClass(part.name) ?? part.name) : ''));
}

/** Whether the class gets this method from PHPUnit. */
export function inheritsFromPhpunit(info: ClassInfo | string, name: string): boolean {
  if (typeof info === 'string') return isBaseClass(info);
  const method = info.methods.find(name);
  if (method) return isInNamespace(method.writtenIn.namespace, PHPUNIT_NAMESPACE);
  // PHPUnit's classes are unknown if it runs as a PHAR. The method is then PHPUnit's if the chain
  // of parents reaches `TestCase` or `Assert`, and no class on the way declares it.
  let current = info;
  while (current.knowsOwnMembers && !current.methods.own(name)) {
    if (!current.parent) return isBaseClass(current.summary.parent ?? '');
    current = current.parent;
  }
  return false;
}
