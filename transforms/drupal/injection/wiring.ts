/** The class that gets a service, and the ways in which Drupal builds it. */
import type { Analysis } from '#analysis';
import { type Edit, MemberEditor, type Refusal } from '#editing';
import { type ClassInfo, type Located, locateMethod } from '#symbols';
import { type ClassDeclaration, isConstructor, type Method, type PhpFile } from '#syntax';
import type { Dependency } from './dependency.ts';

/** The class that is to get a service. */
export interface TargetClass {
  analysis: Analysis;
  info: ClassInfo;
  node: ClassDeclaration;
  members: MemberEditor;
  /** Its own constructor, or else the one that it inherits. */
  constructorCode: Located<Method> | undefined;
  /** Where a new parameter goes: after the last one that is required. */
  position: number;
}

/**
 * One way in which Drupal builds the class: an entry in `services.yml`, `create()`, or autowiring.
 */
export interface Wiring {
  kind: 'wiring';
  /**
   * The id of the service that each constructor parameter gets, or `null` where that is unknown.
   */
  given: (string | null)[];
  /** Whether the new parameter gets its service by its type. */
  isAutowired: boolean;
  /** The edits that make it pass one more service to the constructor. */
  pass(dependency: Dependency): Edit[] | Refusal;
}

export function targetOf(
  analysis: Analysis,
  file: PhpFile,
  info: ClassInfo,
  node: ClassDeclaration,
): TargetClass {
  const own = node.members.find(
    (each): each is Method => each.kind === 'method' && isConstructor(each),
  );
  const inherited = info.methods.find('__construct');
  const constructorCode = own
    ? { file, node: own }
    : inherited && locateMethod(analysis.sources, inherited);
  const position =
    (constructorCode?.node.parameters ?? []).findLastIndex(
      (each) => !each.default && !each.isVariadic,
    ) + 1;
  return { analysis, info, node, members: new MemberEditor(file), constructorCode, position };
}

/** Autowiring finds the new service by itself, so it needs no edit. */
export function autowiring(given: Wiring['given']): Wiring {
  return { kind: 'wiring', given, isAutowired: true, pass: () => [] };
}

export function ownConstructor({ constructorCode, node }: TargetClass): Method | undefined {
  return constructorCode?.node.parent === node ? constructorCode.node : undefined;
}
