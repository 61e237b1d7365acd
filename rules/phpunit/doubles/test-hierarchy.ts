/** The code that shares a test's properties and helpers. */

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
import type { AnyCall } from '#types';

export type Helper = Method | FunctionDeclaration;

interface Mention {
  file: PhpFile;
  node: Node;
}

/** A test's file, and those of its subclasses and of the project's classes and traits above any of them. */
export class TestFamily {
  readonly files: PhpFile[];
  /** Whether all of them could be read. */
  readonly isComplete: boolean;
  readonly subclasses: ClassInfo[];
  readonly nodes: Node[];

  constructor({ file, sources, symbols }: FileAnalysis, test: ClassInfo | undefined) {
    this.subclasses = test ? symbols.descendantsOf(test) : [];
    const paths = pathsAbove(test ? [test, ...this.subclasses] : []);
    paths.delete(file.path);
    const opened = [...paths].map((path) => sources.open(path));
    this.files = [file, ...opened.filter((each): each is PhpFile => !(each instanceof Unreadable))];
    this.isComplete = this.files.length > paths.size;
    this.nodes = this.files.flatMap(({ nodes }) => nodes);
  }

  /** On any object, since a test can hand itself over. */
  mentionsOfProperty(name: string): Mention[] {
    return this.files.flatMap((file) =>
      file.nodes.filter((node) => propertyNameOf(node) === name).map((node) => ({ file, node })),
    );
  }

  /** By name alone, which takes in overrides, and errs towards too many. */
  helpersCalledBy(call: AnyCall): Helper[] {
    const name = calledName(call);
    return this.nodes.filter(isHelper).filter((helper) => foldCase(helper.name.text) === name);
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

/** The project's files that hold these classes, their ancestors and their traits. */
export function pathsAbove(classes: ClassInfo[]): Set<string> {
  const own = classes
    .flatMap((info) => [info, ...info.ancestors])
    .flatMap((info) => [info, ...info.allTraits])
    .filter(({ place }) => place.origin === 'project');
  return new Set(own.map(({ place }) => place.path ?? ''));
}

/** A constructor is left out, as it is not called by its name. */
export function isHelper(node: Node): node is Helper {
  return (node.kind === 'method' || node.kind === 'function') && !node.name.text.startsWith('__');
}

export function parametersOf({ parameters }: Helper) {
  return parameters.map((node) => ({ node, name: node.name.text, isVariadic: node.isVariadic }));
}
