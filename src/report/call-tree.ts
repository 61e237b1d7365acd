/** The answer to `--callers` and `--callees`. */
import { type Branch, type CallTrees, type Endpoint, placeOf } from '#call-graph';
import { type Colors, escapeControls, plural } from './terminal.ts';

export function formatCallTrees(trees: CallTrees, query: string, depth: number, colors: Colors) {
  const ends = trees.find(query);
  return ends.map((end) => formatTree(trees, end, depth, colors)).join('\n');
}

function formatTree(trees: CallTrees, end: Endpoint, depth: number, colors: Colors): string {
  const { name, branches } = trees.treeOf(end, depth);
  const unresolved = trees.unresolvedCallsLike(end).length;
  const doubt = `${plural(unresolved, 'unresolved call')} of ${end.member}() could also reach it.`;
  const lines = [
    colors.bold(escapeControls(name)),
    ...formatBranches(branches, '', colors),
    ...(branches.length === 0 ? [colors.dim(`No ${trees.direction} are known.`)] : []),
    ...(unresolved > 0 ? [colors.dim(escapeControls(doubt))] : []),
  ];
  return `${lines.join('\n')}\n`;
}

function formatBranches(branches: Branch[], indent: string, colors: Colors): string[] {
  return branches.flatMap((branch, index) => {
    const [fork, stem] = index === branches.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return [
      `${colors.dim(indent + fork)}${escapeControls(branch.name)}  ${colors.dim(escapeControls(detailsOf(branch)))}`,
      ...formatBranches(branch.branches, indent + stem, colors),
    ];
  });
}

function detailsOf({ calls, through, isRepeated }: Branch): string {
  const notes = [
    calls.length > 1 && plural(calls.length, 'call'),
    through && `through ${through}`,
    calls.every(({ unresolved }) => unresolved) && 'unresolved',
    isRepeated && 'unfolded elsewhere',
  ].filter(Boolean);
  const place = calls[0] ? placeOf(calls[0]) : '';
  return notes.length > 0 ? `${place} (${notes.join(', ')})` : place;
}
