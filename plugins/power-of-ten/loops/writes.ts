import {
  type Argument,
  type FileAnalysis,
  type Node,
  parametersFor,
  type Variable,
} from '../../../src/api/index.ts';
import { codeIn } from '../functions.ts';
import { isPattern } from '../patterns.ts';

/** The nodes below `root` that can change a variable, or an item of it. */
export function writesOf(name: string, root: Node, analysis: FileAnalysis): Node[] {
  return codeIn(root).flatMap((node) =>
    node.kind === 'variable' && node.name === name ? (writerOf(node, analysis) ?? []) : [],
  );
}

function writerOf(variable: Variable, analysis: FileAnalysis): Node | undefined {
  let place: Node = variable;
  while (place.parent?.kind === 'indexFetch' && place.parent.target === place) place = place.parent;
  const { parent } = place;
  return parent && changes(parent, place, analysis) ? parent : undefined;
}

function changes(node: Node, place: Node, analysis: FileAnalysis): boolean {
  switch (node.kind) {
    case 'assignment':
      return node.target === place || node.operator === '=&';
    case 'foreach':
      return node.subject !== place;
    case 'arrayItem':
      return node.value === place && (node.isReference || isPattern(node));
    case 'closureUse':
      return node.isReference;
    case 'argument':
      return isByReference(node, analysis);
    default:
      return ['update', 'unset', 'global', 'staticVariable', 'catch'].includes(node.kind);
  }
}

function isByReference(argument: Argument, { types }: FileAnalysis): boolean {
  const call = argument.parent?.parent;
  if (call?.kind !== 'call' && call?.kind !== 'methodCall' && call?.kind !== 'staticCall')
    return false;
  return parametersFor(types, types.reachOf(call), argument).some(({ isReference }) => isReference);
}
