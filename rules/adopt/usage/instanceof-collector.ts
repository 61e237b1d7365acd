/** Where code tells classes apart, which the index of uses does not hold. */

import { type Collector, type FileAnalysis, isTestCode } from '#analysis';
import { type UserNode, userNodeOf, userOf } from '#graph';
import { foldCase, hasModifier, toBytes } from '#syntax';

export interface Branch {
  /** The method or function, or else the file. */
  place: string;
  /** The folded names of the classes against which it tests one value. */
  tested: string[];
}

interface Facts {
  /** The interfaces and abstract classes that the file declares. */
  bases: string[];
  branches: Branch[];
}

export const branchesCollector: Collector<Facts> = {
  id: 'adopt/branches',
  collect: (analysis) => ({
    bases: analysis.file
      .nodesOf('class')
      .filter((node) => node.classKind === 'interface' || hasModifier(node, 'abstract'))
      .map(({ fullName }) => fullName),
    branches: branchesIn(analysis).filter(({ tested }) => tested.length > 1),
  }),
};

function branchesIn(analysis: FileAnalysis): Branch[] {
  const { file } = analysis;
  const branches = new Map<string, Branch>();
  for (const node of file.nodesOf('instanceof')) {
    if (node.class.kind !== 'name' || isTestCode(analysis, file, node)) continue;
    const place = placeOf(analysis, userNodeOf(node));
    const key = `${place} ${file.textOf(node.operand)}`;
    const branch = branches.get(key) ?? { place, tested: [] };
    branch.tested.push(foldCase(node.class.resolved));
    branches.set(key, branch);
  }
  return [...branches.values()];
}

function placeOf({ file }: FileAnalysis, node: UserNode): string {
  const user = userOf(node, file);
  if (user.kind === 'function') return `${user.name}()`;
  return user.kind === 'method' ? `${user.class}::${user.name}()` : toBytes(file.path);
}
