/** What decides whether a data provider can become static. */
import type { ClassInfo, Located, MethodInfo, Symbols } from '#symbols';
import {
  descendantsOf,
  isRelativeClassName,
  isThis,
  type Method,
  type Node,
  sameName,
} from '#syntax';

/**
 * The method with all that it overrides, that override it, and so on. PHP does not let a static method
 * override one that is not static, nor the reverse, so they all change together.
 */
export function overrideFamilyOf(symbols: Symbols, provider: MethodInfo): MethodInfo[] {
  const { name } = provider.summary;
  const family = new Map([[provider.summary, provider]]);
  for (const { writtenIn } of family.values()) {
    const below = [writtenIn, ...symbols.descendantsOf(writtenIn)];
    for (const related of new Set(below.flatMap(withAllAbove))) {
      const member = related.methods.own(name);
      if (member && !family.has(member.summary)) family.set(member.summary, member);
    }
  }
  return [...family.values()];
}

function withAllAbove(info: ClassInfo): ClassInfo[] {
  return [info, ...info.ancestors].flatMap((each) => [each, ...each.allTraits]);
}

/** `$this`, or a call such as `self::createMock()` that passes it on. */
export function findUseOfInstance({ node }: Located<Method>, method: MethodInfo): Node | undefined {
  // An anonymous class has a `$this` of its own, but the arguments of its constructor do not.
  const inside = descendantsOf(node, (each) => each.kind !== 'method');
  return inside.find((each) => {
    if (each.kind !== 'staticCall') return isThis(each);
    if (each.class.kind !== 'name') return false;
    const { resolved } = each.class;
    const { writtenIn } = method;
    if (!isRelativeClassName(resolved) && writtenIn.isSubtypeOf(resolved) !== 'yes') return false;
    if (each.name.kind !== 'identifier') return true;
    if (sameName(each.name.text, method.summary.name)) return false;
    return writtenIn.methods.find(each.name.text)?.summary.isStatic !== true;
  });
}
