/** Where a call graph comes from: the project, or a callgraph.json. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type CallGraph, callGraphOf, parseCallGraph } from '#call-graph';
import { internalError, openSession, type Session, type Skipped } from '#engine';
import { usesCollector } from '#graph';
import { causeOf, findRoot, Unreadable, UsageError } from '#project';
import { withProgress } from '#report';
import type { BuiltIn } from './built-in.ts';
import type { GraphFlags } from './graph-flags.ts';
import { openProject, resolvePaths } from './options.ts';

export interface LoadedGraph extends CallGraph {
  title: string;
  skipped: Skipped[];
}

export function readGraph(path: string): LoadedGraph {
  let bytes: string;
  try {
    bytes = readFileSync(path, 'latin1');
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}.`);
  }
  return { ...parseCallGraph(path, bytes), title: basename(path), skipped: [] };
}

export function analyseGraph(
  builtIn: BuiltIn,
  paths: string[],
  flags: GraphFlags,
): Promise<LoadedGraph> {
  const root = findRoot(process.cwd(), paths);
  const project = openProject(root, flags);
  // With no rules the run has a cache of its own, which `check` need not load.
  const options = {
    paths: resolvePaths(root, paths),
    cache: flags.cache,
    only: [],
    baseline: false,
  };
  return withProgress(true, async (progress) => {
    const session = await openSession(project, { ...options, ...builtIn, progress });
    const parts = session.targets.map((path, index) => {
      progress('Checking', index, session.targets.length);
      return partOf(session, path);
    });
    session.saveCache();
    const graphs = parts.filter((part) => 'edges' in part);
    return {
      edges: graphs.flatMap(({ edges }) => edges),
      declarations: graphs.flatMap(({ declarations }) => declarations),
      title: basename(root),
      skipped: parts.filter((part) => 'reason' in part),
    };
  });
}

/** One bad file does not stop the others. */
function partOf({ workspace }: Session, path: string): CallGraph | Skipped {
  try {
    return workspace.memo.get(`graph ${path}`, () => {
      const file = workspace.sources.open(path);
      if (file instanceof Unreadable) return { path, ...file };
      const users = usesCollector.collect(workspace.analysisOf(file));
      return callGraphOf(workspace.symbols, path, users);
    });
  } catch (error) {
    return internalError(path, 'the call graph', error);
  }
}
