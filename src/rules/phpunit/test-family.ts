/** The code that shares a test's properties and helpers. */
import { Unreadable } from '../../project/sources.ts';
import type { ClassInfo } from '../../symbols/class-info.ts';
import type { Node, PropertyFetch, StaticFetch } from '../../syntax/nodes.ts';
import type { PhpFile } from '../../syntax/php-file.ts';
import { enclosing } from '../../syntax/queries.ts';
import { isWritten } from '../../types/flow/places.ts';
import type { FileAnalysis } from '../rule.ts';
import { isMockObject } from './double-names.ts';
import { makesMock, needsMock } from './mock-uses.ts';
import { isParameter, mentionsOf, valueAssignedTo } from './variable-scope.ts';

export interface Mention {
  file: PhpFile;
  node: Node;
}

/** A test's file, and those of its subclasses and of the project's classes and traits above any of them. */
export class TestFamily {
  readonly files: PhpFile[];
  /** Whether all of them could be read. */
  readonly isComplete: boolean;
  readonly subclasses: ClassInfo[];
  private takesMocks: boolean | undefined;

  constructor({ file, sources, symbols }: FileAnalysis, test: ClassInfo | undefined) {
    this.subclasses = test ? symbols.descendantsOf(test) : [];
    const members = [...(test ? [test] : []), ...this.subclasses]
      .flatMap((info) => [info, ...info.ancestors])
      .flatMap((info) => [info, ...info.allTraits])
      .filter(({ place }) => place.origin === 'project' && place.path !== file.path);
    const paths = new Set(members.map(({ place }) => place.path ?? ''));
    const opened = [...paths].map((path) => sources.open(path));
    this.files = [file, ...opened.filter((each): each is PhpFile => !(each instanceof Unreadable))];
    this.isComplete = this.files.length > paths.size;
  }

  /** On any object, since a test can hand itself over. */
  mentionsOfProperty(name: string): Mention[] {
    return this.files.flatMap((file) =>
      file.nodes.filter((node) => propertyNameOf(node) === name).map((node) => ({ file, node })),
    );
  }

  /** Whether something here needs a mock that it did not make itself, which could be any that got away. */
  get takesMocksFromElsewhere(): boolean {
    this.takesMocks ??= this.files.some((file) => file.nodes.some((node) => this.takesMock(node)));
    return this.takesMocks;
  }

  private takesMock(node: Node): boolean {
    if (node.kind === 'methodCall') return needsMock(node) && !this.holdsOnlyOwnMocks(node.object);
    if (node.kind !== 'name' || !isMockObject(node.resolved)) return false;
    const properties = enclosing(node, 'propertyList')?.properties;
    return !properties?.every(({ name }) =>
      this.areOwnMocks(this.mentionsOfProperty(name.text).map(nodeOf)),
    );
  }

  private holdsOnlyOwnMocks(holder: Node): boolean {
    if (holder.kind === 'variable')
      return !isParameter(holder) && this.areOwnMocks(mentionsOf(holder));
    const property = propertyNameOf(holder);
    if (property) return this.areOwnMocks(this.mentionsOfProperty(property).map(nodeOf));
    return holder.kind === 'methodCall' && makesMock(holder);
  }

  private areOwnMocks(mentions: Node[]): boolean {
    const writes = mentions.filter((node) => isWritten(node) && node.parent?.kind !== 'unset');
    const values = writes.map(valueAssignedTo);
    return (
      values.length > 0 &&
      values.every((value) => makesMock(value) || value?.kind === 'constantFetch')
    );
  }
}

export function propertyNameOf(node: Node): string | undefined {
  if (node.kind !== 'propertyFetch' && node.kind !== 'staticPropertyFetch') return undefined;
  const { name } = node as PropertyFetch | StaticFetch;
  return name.kind === 'identifier' ? name.text : undefined;
}

function nodeOf({ node }: Mention): Node {
  return node;
}
