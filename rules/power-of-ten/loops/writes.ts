import type { FileAnalysis } from '#analysis';
import { type Argument, enclosing, type Node, type PhpFile, type Variable } from '#syntax';
import { parametersFor } from '#types';
import { isPattern } from '../code/destructuring.ts';

/** The nodes below `root` that can change a variable, or an item of it. */
export function writesOf(name: string, root: Node, analysis: FileAnalysis): Node[] {
  const isOwn = (variable: Variable) => [root, holderOf(root)].includes(holderOf(variable));
  return (analysis.file.derived(variablesIn).get(name) ?? [])
    .filter((variable) => root.start <= variable.start && variable.end <= root.end)
    .filter(isOwn)
    .flatMap((variable) => writerOf(variable, analysis) ?? []);
}

function holderOf(node: Node): Node | undefined {
  return enclosing(node, 'function', 'method', 'hook');
}

/** Each loop asks about its function or its whole script, which must not be walked each time. */
function variablesIn(file: PhpFile): Map<string, Variable[]> {
  const variables = new Map<string, Variable[]>();
  for (const variable of file.nodesOf('variable')) {
    if (!variables.get(variable.name)?.push(variable)) variables.set(variable.name, [variable]);
  }
  return variables;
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
