/** `phplx tree FILE`: the syntax tree with its types, for the author of a rule. */

import type { Command } from 'commander';
import type { FileAnalysis } from '#analysis';
import { stringLiteral } from '#editing';
import { openSession } from '#engine';
import { findRoot, resolveArgument, Unreadable, UsageError } from '#project';
import { escapeControls } from '#report';
import type { Node } from '#syntax';
import { childKeysOf, isExpression, toText } from '#syntax';
import { describeType } from '#types';
import type { BuiltIn } from './built-in.ts';
import type { ProjectFlags } from './options.ts';
import { openProject, readCount, withProjectFlags } from './options.ts';

interface TreeFlags extends ProjectFlags {
  line?: number;
}

const HIDDEN_FIELDS = new Set(['kind', 'start', 'end', 'parent', 'chainTop']);

export function addTreeCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('tree')
    .description("print a file's syntax tree, with the type of each expression")
    .argument('<file>', 'a PHP file of the project')
    .option('--line <number>', 'only the nodes that start on this line', readCount);
  withProjectFlags(command).action(async (name: string, flags: TreeFlags) => {
    const root = findRoot(process.cwd(), [name]);
    const path = resolveArgument(root, process.cwd(), name);
    const { workspace } = await openSession(openProject(root, flags), {
      packs: builtIn.packs,
      paths: [path],
      only: [],
      baseline: false,
    });
    const file = workspace.sources.open(path);
    if (file instanceof Unreadable) throw new UsageError(`${name}: ${toText(file.reason)}.`);
    const lines = describeTree(workspace.analysisOf(file), flags.line);
    process.stdout.write(lines.map((line) => `${escapeControls(toText(line))}\n`).join(''));
  });
}

function describeTree({ file, types }: FileAnalysis, onlyLine: number | undefined): string[] {
  const depths = new Map<Node | undefined, number>();
  return file.nodes.flatMap((node) => {
    const { line, column } = file.positionOf(node.start);
    if (onlyLine !== undefined && line !== onlyLine) return [];
    const depth = (depths.get(node.parent) ?? -1) + 1;
    depths.set(node, depth);
    const type = isExpression(node) ? describeType(types.of(node)) : undefined;
    return `${'  '.repeat(depth)}${fieldOf(node)}${node.kind} ${line}:${column}${valuesOf(node)}${type ? `  // ${type}` : ''}`;
  });
}

/** The field of its parent that holds a node: `left: `. */
function fieldOf(node: Node): string {
  const { parent } = node;
  const key =
    parent &&
    childKeysOf(parent.kind).find((each) => [Reflect.get(parent, each)].flat().includes(node));
  return key ? `${key}: ` : '';
}

function valuesOf(node: Node): string {
  const shown = Object.entries(node).filter(
    ([key, value]) => !HIDDEN_FIELDS.has(key) && typeof value !== 'object' && value !== false,
  );
  return shown
    .map(([key, value]) =>
      value === true
        ? ` ${key}`
        : ` ${key}=${typeof value === 'string' ? stringLiteral(value) : value}`,
    )
    .join('');
}
