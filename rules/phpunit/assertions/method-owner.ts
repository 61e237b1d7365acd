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

/** Whether a method of this name, called on this call's receiver, is certainly PHPUnit's own. */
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
      // Pest mixes traits into the test case, which matter only if they bring the method.
      if (receiver.kind === 'trait') return receiver.methods.has(name) === 'no';
      if (!inheritsFromPhpunit(receiver, name)) return false;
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

export function inheritsFromPhpunit(info: ClassInfo | string, name: string): boolean {
  if (typeof info === 'string') return isBaseClass(info);
  const method = info.methods.find(name);
  if (method) return isInNamespace(method.writtenIn.namespace, PHPUNIT_NAMESPACE);
  // PHPUnit may be a PHAR. Then all below its class must be known, and leave the method alone.
  let top = info;
  while (top.knowsOwnMembers && !top.methods.own(name)) {
    if (!top.parent) return isBaseClass(top.summary.parent ?? '');
    top = top.parent;
  }
  return false;
}
