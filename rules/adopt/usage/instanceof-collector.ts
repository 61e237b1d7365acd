/** Collects the places where code tells classes apart with `instanceof`, for `adopt/sealed`. */

import { type Collector, type FileAnalysis, isTestCode } from '#analysis';
import { userAround } from '#graph';
import { foldCase, hasModifier, type Node, toBytes } from '#syntax';

/**
 * The tests of one value in one function: `if ($r instanceof Ok) … elseif ($r instanceof Error) …`.
 */
export interface InstanceofChain {
  /** For messages: the method or function, or else the file. */
  location: string;
  /** The classes after `instanceof`, in lower case. */
  testedClasses: string[];
}

interface FileChains {
  /** The interfaces and abstract classes that the file declares. */
  abstractTypes: string[];
  chains: InstanceofChain[];
}

export const instanceofCollector: Collector<FileChains> = {
  id: 'adopt/branches',
  collect: (analysis) => ({
    abstractTypes: analysis.file
      .nodesOf('class')
      .filter((node) => node.classKind === 'interface' || hasModifier(node, 'abstract'))
      .map(({ fullName }) => fullName),
    chains: chainsIn(analysis).filter(({ testedClasses }) => testedClasses.length > 1),
  }),
};

function chainsIn(analysis: FileAnalysis): InstanceofChain[] {
  const { file } = analysis;
  const chains = new Map<string, InstanceofChain>();
  for (const node of file.nodesOf('instanceof')) {
    if (node.class.kind !== 'name' || isTestCode(analysis, file, node)) continue;
    const location = locationOf(analysis, node);
    const key = `${location} ${file.textOf(node.operand)}`;
    const chain = chains.get(key) ?? { location, testedClasses: [] };
    chain.testedClasses.push(foldCase(node.class.resolved));
    chains.set(key, chain);
  }
  return [...chains.values()];
}

function locationOf({ file }: FileAnalysis, node: Node): string {
  const user = userAround(node, file);
  if (user.kind === 'function') return `${user.name}()`;
  return user.kind === 'method' ? `${user.class}::${user.name}()` : toBytes(file.path);
}
