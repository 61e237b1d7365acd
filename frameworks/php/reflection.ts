/** Members that are reached through PHP's reflection. */

import {
  calledNameOf,
  defineUsageProvider,
  type MemberKind,
  namedObjectsIn,
  type Usage,
} from '#graph';
import { type Expression, foldCase, isRelativeClassName, type MethodCall } from '#syntax';
import {
  type FileTypes,
  instanceTypeOf,
  isMixedOrUnknown,
  membersOf,
  type Stubs,
  stringValuesOf,
  type Type,
  UNKNOWN,
} from '#types';
import { globOf } from './built-names.ts';

/** The reflectors of one member. */
const REFLECTORS = new Map<string, MemberKind>([
  ['reflectionmethod', 'method'],
  ['reflectionproperty', 'property'],
  ['reflectionclassconstant', 'constant'],
  ['reflectionenumunitcase', 'enumCase'],
  ['reflectionenumbackedcase', 'enumCase'],
]);

/** The methods of `ReflectionClass`, with which members of a kind each one reaches. */
const GETTERS = new Map<string, [MemberKind, 'named' | 'all' | '__construct']>([
  ['getmethod', ['method', 'named']],
  ['getmethods', ['method', 'all']],
  ['getconstructor', ['method', '__construct']],
  ['newinstance', ['method', '__construct']],
  ['newinstanceargs', ['method', '__construct']],
  ['getproperty', ['property', 'named']],
  ['getstaticpropertyvalue', ['property', 'named']],
  ['setstaticpropertyvalue', ['property', 'named']],
  ['getproperties', ['property', 'all']],
  ['getdefaultproperties', ['property', 'all']],
  ['getstaticproperties', ['property', 'all']],
  ['getconstant', ['constant', 'named']],
  ['getreflectionconstant', ['constant', 'named']],
  ['getconstants', ['constant', 'all']],
  ['getreflectionconstants', ['constant', 'all']],
  ['getcase', ['enumCase', 'named']],
  ['getcases', ['enumCase', 'all']],
]);

/** These subclasses of `ReflectionClass` must remember what they reflect, too. */
export const REFLECTOR_STUBS: Stubs = {
  ReflectionEnum: ['@template T of object', '@extends ReflectionClass<T>'],
  'ReflectionEnum::__construct': ['@param T|class-string<T> $objectOrClass'],
  ReflectionObject: ['@template T of object', '@extends ReflectionClass<T>'],
  'ReflectionObject::__construct': ['@param T $object'],
};

export const reflection = defineUsageProvider({
  name: 'reflection',
  usesAt(node, { types }) {
    if (node.kind === 'methodCall') return usagesOfGetter(types, node);
    const isFactory =
      node.kind === 'staticCall' && foldCase(calledNameOf(node) ?? '') === 'createfrommethodname';
    if ((node.kind !== 'new' && !isFactory) || node.class.kind !== 'name') return undefined;
    const kind = REFLECTORS.get(foldCase(node.class.resolved));
    const [owner, name] = node.arguments?.items.map(({ value }) => value) ?? [];
    if (!kind || !owner) return undefined;
    if (!name) return usagesOfReference(types, kind, owner);
    const owners = instanceTypeOf(types.of(owner), types.classAt(node));
    return usagesOn(kind, owners, stringValuesOf(types.of(name)));
  },
});

/** The member that a string such as `'A::b'` names, or `A::class . "::$b"` could. */
export function usagesOfReference(types: FileTypes, kind: MemberKind, text: Expression): Usage[] {
  const values = stringValuesOf(types.of(text)) ?? [globOf(types, text)];
  return values.flatMap((value) => {
    const [owner = '', name] = value.replace(/^\\/, '').split('::');
    if (name === undefined) return [];
    const isOwn = isRelativeClassName(foldCase(owner));
    const className = isOwn ? (types.classAt(text)?.name ?? null) : owner;
    return {
      kind,
      class: owner.includes('*') ? null : className,
      name: name === '*' ? null : name,
    };
  });
}

function usagesOfGetter(types: FileTypes, call: MethodCall): Usage[] | undefined {
  const getter = GETTERS.get(foldCase(calledNameOf(call) ?? ''));
  if (!getter) return undefined;
  const [kind, which] = getter;
  const first = call.arguments.items[0]?.value;
  const named = which === 'named' && first ? stringValuesOf(types.of(first)) : undefined;
  const names = which === '__construct' ? [which] : named;
  return membersOf(types.of(call.object)).flatMap((reflector) => {
    if (reflector.kind !== 'object')
      return isMixedOrUnknown(reflector) ? usagesOn(kind, UNKNOWN, names) : [];
    const info = types.system.symbols.findClass(reflector.name);
    if (info?.isSubtypeOf('ReflectionClass') !== 'yes') return [];
    return usagesOn(kind, reflector.arguments[0] ?? UNKNOWN, names);
  });
}

function usagesOn(kind: MemberKind, owner: Type, names: string[] | undefined): Usage[] {
  return membersOf(owner).flatMap((member) => {
    const classes = namedObjectsIn(member).map(({ name }) => name);
    return (classes.length > 0 ? classes : [null]).flatMap((className) =>
      (names ?? [null]).map((name) => ({ kind, class: className, name })),
    );
  });
}
