/** The code that shares a test class's properties and helper methods. */

import type { FileAnalysis } from '#analysis';
import { Unreadable } from '#project';
import type { ClassInfo } from '#symbols';
import {
  calledName,
  type FunctionDeclaration,
  foldCase,
  type Method,
  type Node,
  type PhpFile,
  propertyNameOf,
} from '#syntax';
import { type AnyCall, withTraitsAndAncestors } from '#types';

export type Helper = Method | FunctionDeclaration;

interface Mention {
  file: PhpFile;
  node: Node;
}

/**
 * The files of a test class, of its subclasses, and of the project's parents and traits of all
 * those.
 */
export class TestHierarchy {
  readonly files: PhpFile[];
  /** Whether all those files could be parsed. */
  readonly isComplete: boolean;
  readonly subclasses: ClassInfo[];
  readonly nodes: Node[];

  constructor({ file, sources, symbols }: FileAnalysis, test: ClassInfo | undefined) {
    this.subclasses = test ? symbols.descendantsOf(test) : [];
    const paths = projectFilesOfHierarchy(test ? [test, ...this.subclasses] : []);
    paths.delete(file.path);
    const opened = [...paths].map((path) => sources.open(path));
    this.files = [file, ...opened.filter((each): each is PhpFile => !(each instanceof Unreadable))];
    this.isComplete = this.files.length > paths.size;
    this.nodes = this.files.flatMap(({ nodes }) => nodes);
  }

  /**
   * Fetches of this name on any object, not only `$this`, since a test can pass itself to other
   * code.
   */
  mentionsOfProperty(name: string): Mention[] {
    return this.files.flatMap((file) =>
      file.nodes.filter((node) => propertyNameOf(node) === name).map((node) => ({ file, node })),
    );
  }

  /** Matches by name alone. That includes overrides, and finding too many is the safe mistake. */
  helpersCalledBy(call: AnyCall): Helper[] {
    const name = calledName(call);
    return this.nodes
      .filter(isHelperFunction)
      .filter((helper) => foldCase(helper.name.text) === name);
  }

  callsOf(helper: Helper): AnyCall[] {
    const name = foldCase(helper.name.text);
    return this.nodes
      .filter(
        (node) => node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall',
      )
      .filter((call) => calledName(call) === name);
  }

  fileOf(node: Node): PhpFile {
    return this.files.find(({ nodes }) => nodes.includes(node)) as PhpFile;
  }
}

/**
 * The paths of the project's files that declare these classes, their ancestors and their traits.
 */
export function projectFilesOfHierarchy(classes: ClassInfo[]): Set<string> {
  const projectClasses = classes
    .flatMap(withTraitsAndAncestors)
    .filter(({ place }) => place.origin === 'project');
  return new Set(projectClasses.map(({ place }) => place.path ?? ''));
}

/**
 * Any function or method, except constructors and other magic methods, which are not called by
 * name.
 */
export function isHelperFunction(node: Node): node is Helper {
  return (node.kind === 'method' || node.kind === 'function') && !node.name.text.startsWith('__');
}

export function parametersOf({ parameters }: Helper) {
  return parameters.map((node) => ({ node, name: node.name.text, isVariadic: node.isVariadic }));
}
