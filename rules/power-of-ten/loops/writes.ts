import type { FileAnalysis } from '#analysis';
import { type Argument, enclosing, type Node, type PhpFile, type Variable } from '#syntax';
import { outermostIndexFetch, parametersFor } from '#types';
import { isDestructuring } from '../code/destructuring.ts';

/**
 * The nodes below `root` that can change a variable or one of its items: `$i++`, `$rows[] = …`,
 * `unset($i)`, a call that takes it by reference, and so on.
 */
export function writesOf(name: string, root: Node, analysis: FileAnalysis): Node[] {
  const isInSameScope = (variable: Variable) =>
    [root, enclosingDeclaration(root)].includes(enclosingDeclaration(variable));
  return (analysis.file.derived(variablesByName).get(name) ?? [])
    .filter((variable) => root.start <= variable.start && variable.end <= root.end)
    .filter(isInSameScope)
    .flatMap((variable) => writerOf(variable, analysis) ?? []);
}

function enclosingDeclaration(node: Node): Node | undefined {
  return enclosing(node, 'function', 'method', 'hook');
}

/** An index that is built once for a file, so that each loop need not walk its whole function. */
function variablesByName(file: PhpFile): Map<string, Variable[]> {
  const variables = new Map<string, Variable[]>();
  for (const variable of file.nodesOf('variable')) {
    if (!variables.get(variable.name)?.push(variable)) variables.set(variable.name, [variable]);
  }
  return variables;
}

function writerOf(variable: Variable, analysis: FileAnalysis): Node | undefined {
  const written = outermostIndexFetch(variable);
  const { parent } = written;
  return parent && changes(parent, written, analysis) ? parent : undefined;
}

function changes(node: Node, written: Node, analysis: FileAnalysis): boolean {
  switch (node.kind) {
    case 'assignment':
      return node.target === written || node.operator === '=&';
    case 'foreach':
      return node.subject !== written;
    case 'arrayItem':
      return node.value === written && (node.isReference || isDestructuring(node));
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
