/** Every place in the project that may use one member. A receiver of unknown type counts. */
import { type Sources, Unreadable } from '../project/sources.ts';
import type { Located } from '../symbols/locate.ts';
import { Member, type MethodInfo, type PropertyInfo } from '../symbols/member.ts';
import type { FunctionInfo, Symbols } from '../symbols/symbols.ts';
import { sameName } from '../syntax/bytes.ts';
import { shortName } from '../syntax/names.ts';
import type { Expression, Node, PropertyFetch, StaticFetch } from '../syntax/nodes.ts';
import type { PhpFile } from '../syntax/php-file.ts';
import type { FileTypes } from './file-types.ts';
import { visibleMember } from './members.ts';
import { objectsIn, receiversIn, stringValuesOf } from './receivers.ts';

interface Project {
  sources: Sources;
  symbols: Symbols;
  typesOf(file: PhpFile): FileTypes;
}

export interface Candidates {
  found: Located<Expression>[];
  /** A file that names the member, but cannot be read. */
  unreadable?: string;
}

type Fetch = PropertyFetch | StaticFetch;

/** A property with every declaration that PHP ties to it, above and below, in classes and traits. */
export function relativesOf({ symbols }: Project, property: PropertyInfo): PropertyInfo[] {
  const { name } = property;
  const found = new Map([[property.summary, property]]);
  const isShared = (other: PropertyInfo) => other.visibility !== 'private';
  for (const { owner, writtenIn, visibility } of found.values()) {
    const users = writtenIn.kind === 'trait' ? symbols.descendantsOf(writtenIn) : [];
    const family =
      visibility === 'private' ? [] : [...owner.ancestors, ...symbols.descendantsOf(owner)];
    const others = [
      ...family.flatMap((info) => info.properties.own(name) ?? []).filter(isShared),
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

/** The declarations that a fetch reaches, or nothing unless all are known. */
export function propertiesReachedBy(types: FileTypes, fetch: Fetch): PropertyInfo[] | undefined {
  const owner =
    fetch.kind === 'propertyFetch' ? types.of(fetch.object) : types.classTypeOf(fetch.class);
  const names =
    fetch.name.kind === 'identifier' ? [fetch.name.text] : stringValuesOf(types.of(fetch.name));
  const callers = types.classAt(fetch)?.properties;
  const reached = receiversIn(owner).flatMap((receiver) =>
    (names ?? ['']).map((name) =>
      objectsIn(types.system, receiver)
        .map(({ info }) => visibleMember(info.properties, callers, info, name))
        .find(Boolean),
    ),
  );
  return reached.length > 0 && reached.every((property) => property !== undefined)
    ? reached
    : undefined;
}

export function fetchesOf(project: Project, relatives: readonly PropertyInfo[]): Candidates {
  const name = relatives[0]?.name ?? '';
  const owners = relatives.flatMap(({ owner, writtenIn, visibility }) => {
    const isInherited = visibility !== 'private' || writtenIn.kind === 'trait';
    return [owner, writtenIn, ...(isInherited ? project.symbols.descendantsOf(writtenIn) : [])];
  });
  const insiders = [...owners, ...owners.flatMap(({ allTraits }) => allTraits)];
  const isPublic = relatives.some(({ visibility }) => visibility === 'public');
  const paths = [
    ...insiders.flatMap(({ place }) => place.path ?? []),
    ...(isPublic ? project.sources.phpFilesMatching(wordPattern(name)) : []),
  ];
  return search(project, paths, (node, types) => {
    if (node.kind !== 'propertyFetch' && node.kind !== 'staticPropertyFetch') return false;
    const caller = types.classAt(node);
    const isInside = insiders.some((info) => caller?.is(info.name));
    if (
      node.name.kind === 'identifier'
        ? node.name.text !== name || !(isInside || isPublic)
        : !isInside
    )
      return false;
    const reached = propertiesReachedBy(types, node);
    return (
      !reached ||
      reached.some(({ summary }) => relatives.some((relative) => relative.summary === summary))
    );
  });
}

/** Calls on a class above or below count, since the object may be of this one. */
export function callsOf(project: Project, called: MethodInfo | FunctionInfo): Candidates {
  const name = shortName(called.name);
  return search(project, project.sources.phpFilesMatching(wordPattern(name)), (node, types) => {
    if (!(called instanceof Member)) {
      return (
        node.kind === 'call' &&
        node.callee.kind === 'name' &&
        project.symbols.findFunction(node.callee)?.summary === called.summary
      );
    }
    if (node.kind !== 'methodCall' && node.kind !== 'staticCall') return false;
    if (node.name.kind !== 'identifier' || !sameName(node.name.text, name)) return false;
    const { targets, isComplete } = types.reachOf(node);
    const mayBeIt = (target: (typeof targets)[number]) =>
      target.kind === 'method' &&
      (!target.method ||
        target.method.summary === called.summary ||
        called.owner.isSubtypeOf(target.receiver.name) !== 'no');
    return !isComplete || targets.some(mayBeIt);
  });
}

/** A name holds only letters, digits, `_` and bytes above ASCII, so it needs no escaping. */
function wordPattern(name: string): RegExp {
  return new RegExp(`(?<!\\w)${name}(?!\\w)`, 'i');
}

function search(
  { sources, typesOf }: Project,
  paths: string[],
  matches: (node: Node, types: FileTypes) => boolean,
): Candidates {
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
