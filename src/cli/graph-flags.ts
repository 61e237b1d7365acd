import { type Command, InvalidArgumentError, Option } from 'commander';
import { isValidPattern, MODES, type ViewOptions } from '#call-graph';
import { type ProjectFlags, readCount, withProjectFlags } from './options.ts';

export const GRAPH_FORMATS = ['json', 'dot', 'svg', 'html'] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

export interface GraphFlags extends ProjectFlags, Partial<ViewOptions> {
  input?: string;
  output?: string;
  format?: GraphFormat;
  dot?: string;
  svg?: string;
  html?: string;
  callers?: string;
  callees?: string;
  depth?: number;
  cache: boolean;
}

const VIEW_GROUP = 'Pictures:';

export function withGraphFlags(command: Command): Command {
  return withProjectFlags(
    command
      .option('--output <file>', 'its ending gives the format; - prints (default: callgraph.json)')
      .addOption(new Option('--format <format>', 'of the output').choices(GRAPH_FORMATS))
      .option('--html <file>', 'write an interactive page')
      .option('--svg <file>', 'write a picture')
      .option('--dot <file>', 'write a file for Graphviz')
      .option('--input <file>', 'read this callgraph.json, not the project')
      .option('--no-cache', 'neither read nor write the cache'),
  )
    .optionsGroup('Questions:')
    .option('--callers <name>', 'show who calls Class::method, a class or a function')
    .option('--callees <name>', 'show what it calls')
    .option('--depth <n>', 'how many calls to follow (default: 1)', readCount)
    .optionsGroup(VIEW_GROUP)
    .addOption(new Option('--mode <mode>', 'what a node is (default: class)').choices(MODES))
    .option('--namespace-depth <n>', 'parts of a namespace that count (default: 2)', readCount)
    .option('--include <pattern>', 'keep only links with an end that matches', readPattern)
    .option('--exclude <pattern>', 'drop links with an end that matches', readPattern)
    .option('--ns <namespaces>', 'keep only calls with an end in one of these')
    .option('--strict-namespaces', 'with --ns: both ends')
    .option('--min-edge-weight <n>', 'drop links of fewer calls', readCount)
    .option('--max-nodes <n>', 'keep the busiest nodes', readCount)
    .option('--include-functions', 'draw functions and top-level code too')
    .option('--no-unresolved', 'leave out the calls that could not be resolved')
    .option('--no-external', 'leave out the calls into PHP and vendor/');
}

/** Only what the user gave, since each format has defaults of its own. */
export function viewFlagsOf(command: Command): Partial<ViewOptions> {
  const given = command.options
    .filter(({ helpGroupHeading }) => helpGroupHeading === VIEW_GROUP)
    .map((option) => option.attributeName())
    .filter((key) => command.getOptionValueSource(key) === 'cli');
  return Object.fromEntries(given.map((key) => [key, command.getOptionValue(key)]));
}

function readPattern(text: string): string {
  if (isValidPattern(text)) return text;
  throw new InvalidArgumentError('It is no valid regular expression. Write a backslash as \\\\.');
}
