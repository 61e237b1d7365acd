/**
 * Searches the whole project for the uses of one property, method or function. A use on a receiver
 * of unknown type is included, since it may be one.
 */

import { type Sources, Unreadable } from '#project';
import {
  type ClassInfo,
  type FunctionInfo,
  type Located,
  Member,
  type MethodInfo,
  type PropertyInfo,
  type Symbols,
} from '#symbols';
import {
  type Expression,
  isCallOf,
  isThis,
  type Node,
  type PhpFile,
  type PropertyFetch,
  type StaticFetch,
  sameName,
  shortName,
  withoutLeadingSeparator,
} from '#syntax';
import type { FileTypes } from './file-types.ts';
import { visibleMember } from './members.ts';
import type { Type } from './model/type.ts';
import { type CallTarget, reachOfCallable } from './reach.ts';
import { objectsIn, receiversIn, stringValuesOf } from './receivers.ts';
import { phpFilesWithWord } from './word-search.ts';

interface Project {
  sources: Sources;
  symbols: Symbols;
  typesOf(file: PhpFile): FileTypes;
}

export interface PossibleUses {
  found: Located<Expression>[];
  /** The path of a file that may use the member but cannot be read. The search stopped there. */
  unreadable?: string;
}

type Fetch = PropertyFetch | StaticFetch;

/**
 * A property and all the declarations that must keep the same type: those of its name in parents,
 * subclasses, interfaces and traits.
 */
export function relatedPropertiesOf({ symbols }: Project, property: PropertyInfo): PropertyInfo[] {
  const { name } = property;
  const found = new Map([[property.summary, property]]);
  const isInheritable = (other: PropertyInfo) => other.visibility !== 'private';
  for (const { owner, writtenIn, visibility } of found.values()) {
    const users = writtenIn.kind === 'trait' ? symbols.descendantsOf(writtenIn) : [];
    // A subclass can implement an interface's property with one that it only inherits.
    const family = (
      visibility === 'private' ? [] : [owner, ...symbols.descendantsOf(owner)]
    ).flatMap((info) => [info, ...info.ancestors]);
    const others = [
      ...family.flatMap((info) => info.properties.own(name) ?? []).filter(isInheritable),
      ...[owner, ...users].flatMap(({ properties }) => [
        ...properties.offeredByTraits,
        ...properties.allOwn,
      ]),
    ];
    for (const other of others) {
      if (other.name === name && !found.has(other.summary)) found.set(other.summary, other);
    }
  }
  return [...found.values()];
}

/** The declarations that `$a->b` or `A::$b` can refer to. Undefined unless all are known. */
export function propertiesReachedBy(types: FileTypes, fetch: Fetch): PropertyInfo[] | undefined {
  const { system } = types;
  const owner =
    fetch.kind === 'propertyFetch' ? types.of(fetch.object) : types.classTypeOf(fetch.class);
  const names =
    fetch.name.kind === 'identifier' ? [fetch.name.text] : stringValuesOf(types.of(fetch.name));
  const callers = types.classAt(fetch)?.properties;
  const declarationsOn = (receiver: Type, name: string) => {
    const classes = objectsIn(system, receiver).map(({ info }) => info);
    const declared = classes
      .map((info) => visibleMember(info.properties, callers, info, name))
      .find(Boolean);
    // A trait can use a property that only the classes which use the trait declare.
    const users =
      !declared && classes[0]?.kind === 'trait' ? system.symbols.descendantsOf(classes[0]) : [];
    const offered = users
      .filter(({ kind }) => kind !== 'trait')
      .map(({ properties }) => properties.find(name));
    return offered.length > 0 ? offered : [declared];
  };
  const reached = receiversIn(owner).flatMap((receiver) =>
    (names ?? ['']).flatMap((name) => declarationsOn(receiver, name)),
  );
  return reached.length > 0 && reached.every((property) => property !== undefined)
    ? reached
    : undefined;
}

/**
 * The possible fetches of a property, given its `relatedPropertiesOf`. `(array) $this` and
 * `get_object_vars($this)` count too.
 */
export function propertyFetchesOf(
  project: Project,
  relatives: readonly PropertyInfo[],
): PossibleUses {
  const name = relatives[0]?.name ?? '';
  const classesWithAccess = classesThatCanAccess(project, relatives);
  const isPublic = relatives.some(({ visibility }) => visibility === 'public');
  const paths = [
    ...classesWithAccess.flatMap(({ place }) => place.path ?? []),
    ...(isPublic ? phpFilesWithWord(project.sources, name) : []),
  ];
  const isRelative = ({ summary }: PropertyInfo) =>
    relatives.some((each) => each.summary === summary);
  return search(project, paths, (node, types) => {
    const isInside = () => classesWithAccess.some((info) => types.classAt(node)?.is(info.name));
    if (node.kind !== 'propertyFetch' && node.kind !== 'staticPropertyFetch')
      return listsOwnProperties(node) && isInside();
    const isNamed = node.name.kind === 'identifier';
    if (node.name.kind === 'identifier' && node.name.text !== name) return false;
    if (!(isNamed && isPublic) && !isInside()) return false;
    return propertiesReachedBy(types, node)?.some(isRelative) ?? true;
  });
}

/**
 * The classes whose code can access the property. A parent can access its subclasses' protected
 * properties too.
 */
function classesThatCanAccess(
  { symbols }: Project,
  relatives: readonly PropertyInfo[],
): ClassInfo[] {
  const classes = relatives.flatMap(({ owner, writtenIn, visibility }) => {
    const isInheritable = visibility !== 'private';
    const below =
      isInheritable || writtenIn.kind === 'trait' ? symbols.descendantsOf(writtenIn) : [];
    const above = isInheritable
      ? owner.ancestors.filter(({ place }) => place.origin === 'project')
      : [];
    return [owner, writtenIn, ...below, ...above];
  });
  return [...classes, ...classes.flatMap(({ allTraits }) => allTraits)];
}

function listsOwnProperties(node: Node): boolean {
  if (node.kind === 'cast') return node.type === 'array' && isThis(node.operand);
  if (node.kind !== 'call' || !isCallOf(node, 'get_object_vars')) return false;
  return node.arguments.items.some(({ value }) => isThis(value));
}

/**
 * The possible calls of a function or method. A call on a parent or a subclass counts, since it may
 * run this method.
 */
export function callsOf(project: Project, called: MethodInfo | FunctionInfo): PossibleUses {
  const name = shortName(called.name);
  return search(project, phpFilesWithWord(project.sources, name), (node, types) => {
    if (!(called instanceof Member)) {
      return (
        node.kind === 'call' &&
        node.callee.kind === 'name' &&
        project.symbols.findFunction(node.callee)?.summary === called.summary
      );
    }
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return false;
    const hasLiteralName = node.name.kind === 'identifier';
    if (node.name.kind === 'identifier' && !sameName(node.name.text, name)) return false;
    const { targets, isComplete } = types.reachOf(node);
    return (
      (hasLiteralName && !isComplete) || targets.some((target) => mayReach(project, target, called))
    );
  });
}

/**
 * The strings that may name a function or method as a callable: `'f'`, `'A::m'`, or the `'m'` of
 * `[$a, 'm']`.
 */
export function callablesNaming(project: Project, called: MethodInfo | FunctionInfo): PossibleUses {
  const name = shortName(called.name);
  return search(project, phpFilesWithWord(project.sources, name), (node, types) => {
    if (node.kind !== 'string') return false;
    if (!(called instanceof Member))
      return sameName(withoutLeadingSeparator(node.value), called.name);
    if (sameName(node.value.split('::')[1] ?? '', name)) return true;
    const pair = node.parent?.parent;
    if (pair?.kind !== 'array' || pair.items.length !== 2 || !sameName(node.value, name))
      return false;
    const { targets, isComplete } = reachOfCallable(types, pair);
    const [first, second] = pair.items;
    if (second?.value !== node || second.key) return false;
    return isComplete
      ? targets.some((target) => mayReach(project, target, called))
      : first?.value.kind !== 'string';
  });
}

function mayReach({ symbols }: Project, target: CallTarget, called: MethodInfo): boolean {
  if (target.kind !== 'method' || !sameName(target.name, called.name)) return false;
  const { method, receiver } = target;
  if (!method || method.summary === called.summary) return true;
  // A subclass can implement the receiver's interface with this inherited method.
  const classesWithMethod = [called.owner, ...symbols.descendantsOf(called.owner)];
  return classesWithMethod.some((holder) => holder.isSubtypeOf(receiver.name) !== 'no');
}

function search(
  { sources, typesOf }: Project,
  paths: string[],
  matches: (node: Node, types: FileTypes) => boolean,
): PossibleUses {
  const found: Located<Expression>[] = [];
  for (const path of new Set(paths)) {
    const file = sources.open(path);
    if (file instanceof Unreadable) return { found, unreadable: path };
    const types = typesOf(file);
    for (const node of file.nodes) {
      if (matches(node, types)) found.push({ file, node: node as Expression });
    }
  }
  return { found };
}
