import type { Command } from 'commander';
import { CallTrees } from '#call-graph';
import { UsageError } from '#project';
import { colorsFor, describeSkipped, escapeControls, formatCallTrees } from '#report';
import type { BuiltIn } from './built-in.ts';
import { EXIT } from './exit-code.ts';
import { type GraphFlags, viewFlagsOf, withGraphFlags } from './graph-flags.ts';
import { outputsOf, writeOutput } from './graph-outputs.ts';
import { analyseGraph, readGraph } from './graph-source.ts';

const DIRECTIONS = ['callers', 'callees'] as const;

export function addGraphCommand(program: Command, builtIn: BuiltIn): void {
  const command = program
    .command('graph')
    .description('write the call graph as data, a picture or a page, or ask who calls what')
    .argument('[paths...]', 'files or folders whose calls count (default: the whole project)');
  withGraphFlags(command).action((paths: string[], flags: GraphFlags) =>
    run(builtIn, paths, flags, command),
  );
}

async function run(
  builtIn: BuiltIn,
  paths: string[],
  flags: GraphFlags,
  command: Command,
): Promise<void> {
  const { stdout, stderr } = process;
  const colors = colorsFor(stderr);
  const tell = (line: string) => stderr.write(`${line}\n`);
  checkFlags(paths, flags);
  const outputs = outputsOf(flags);
  const view = viewFlagsOf(command);
  const graph =
    flags.input === undefined ? await analyseGraph(builtIn, paths, flags) : readGraph(flags.input);
  describeSkipped(graph.skipped, flags.debug ?? false, colors).forEach(tell);
  if (graph.skipped.length > 0) process.exitCode = EXIT.error;

  for (const direction of DIRECTIONS) {
    const query = flags[direction];
    if (query === undefined) continue;
    const trees = new CallTrees(graph, direction);
    if (DIRECTIONS.every((each) => flags[each])) stdout.write(`The ${direction} of `);
    stdout.write(formatCallTrees(trees, query, flags.depth ?? 1, colorsFor(stdout)));
  }
  for (const output of outputs)
    tell(colors.green(escapeControls(await writeOutput(output, graph, view))));
  if (Object.keys(view).length > 0 && outputs.every(({ format }) => format === 'json'))
    tell(
      colors.yellow('The mode and the filters had no effect: they shape --html, --svg and --dot.'),
    );
}

function checkFlags(paths: string[], flags: GraphFlags): void {
  if (flags.input !== undefined && paths.length > 0)
    throw new UsageError('with --input no code is read, so give no paths. Filter with --include.');
  if (flags.depth && DIRECTIONS.every((direction) => flags[direction] === undefined))
    throw new UsageError('--depth goes with --callers or --callees.');
  if (flags.strictNamespaces && !flags.ns) throw new UsageError('--strict-namespaces needs --ns.');
}
