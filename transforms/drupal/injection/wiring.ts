import type { Analysis } from '#analysis';
import { type Edit, MemberEditor, type Refusal } from '#editing';
import { type ClassInfo, type Located, locateMethod } from '#symbols';
import { type ClassDeclaration, isConstructor, type Method, type PhpFile } from '#syntax';
import type { Dependency } from './dependency.ts';

/** The class that is to get a service. */
export interface Target {
  analysis: Analysis;
  info: ClassInfo;
  node: ClassDeclaration;
  members: MemberEditor;
  /** Its own constructor, or the one that it inherits. */
  initializer: Located<Method> | undefined;
  /** Where a new parameter goes: after those that have no default. */
  position: number;
}

/** One way in which Drupal builds the class. */
export interface Wiring {
  kind: 'wiring';
  /** The service that each parameter of the constructor gets, where that is known. */
  given: (string | null)[];
  /** Whether the new parameter gets its service by its type. */
  isAutowired: boolean;
  pass(dependency: Dependency): Edit[] | Refusal;
}

export function targetOf(
  analysis: Analysis,
  file: PhpFile,
  info: ClassInfo,
  node: ClassDeclaration,
): Target {
  const own = node.members.find(
    (each): each is Method => each.kind === 'method' && isConstructor(each),
  );
  const inherited = info.methods.find('__construct');
  const initializer = own
    ? { file, node: own }
    : inherited && locateMethod(analysis.sources, inherited);
  const position =
    (initializer?.node.parameters ?? []).findLastIndex(
      (each) => !each.default && !each.isVariadic,
    ) + 1;
  return { analysis, info, node, members: new MemberEditor(file), initializer, position };
}

export function autowiring(given: Wiring['given']): Wiring {
  return { kind: 'wiring', given, isAutowired: true, pass: () => [] };
}

export function ownConstructor({ initializer, node }: Target): Method | undefined {
  return initializer?.node.parent === node ? initializer.node : undefined;
}
