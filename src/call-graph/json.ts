/** Writes and reads callgraph.json. */
import * as v from 'valibot';
import { isRecord, parseJson, UsageError, VERSION, validate } from '#project';
import type { CallEdge, CallGraph } from './call-graph.ts';

const FORMAT_VERSION = 1;

const text = v.optional(v.string(), '');
const kind = v.optional(v.string(), 'unknown');
const line = v.optional(v.number(), 0);

const EDGE = v.object({
  callerClass: text,
  callerMember: v.string(),
  callerKind: kind,
  calleeClass: text,
  calleeMember: v.string(),
  calleeKind: kind,
  callType: kind,
  file: text,
  line,
  unresolved: v.optional(v.boolean(), false),
  receiverClass: text,
  external: v.optional(v.boolean(), false),
});

const DECLARED = v.object({
  class: text,
  member: v.string(),
  file: text,
  line,
  overrides: v.optional(v.array(v.string()), []),
});

const GRAPH = v.object({ edges: v.array(EDGE), declarations: v.optional(v.array(DECLARED), []) });

/**
 * The older format of stella-maris/callmap. callgraph.json repeats its edges in this form, under
 * `data`.
 */
const CALL_MAP = v.object({
  data: v.array(
    v.object({
      callingClass: text,
      callingMethod: text,
      calledClass: text,
      calledMethod: v.string(),
    }),
  ),
});

export function formatJson({ edges, declarations }: CallGraph): string {
  const meta = {
    formatVersion: FORMAT_VERSION,
    generatedAt: new Date().toISOString().replace(/\.\d+Z$/, '+00:00'),
    generator: `phplx ${VERSION}`,
    edgeCount: edges.length,
  };
  const data = edges.map((edge) => ({
    callingClass: edge.callerClass,
    callingMethod: edge.callerMember,
    calledClass: edge.calleeClass,
    calledMethod: edge.calleeMember,
  }));
  const blocks = Object.entries({ edges, data, declarations }).map(formatBlock);
  return `{\n  "meta": ${JSON.stringify(meta)},\n${blocks.join(',\n')}\n}\n`;
}

/** Writes one row per line, so that `grep` and `diff` work on the file. */
function formatBlock([name, rows]: [string, object[]]): string {
  const lines = rows.map((row) => `\n    ${JSON.stringify(row)}`);
  return `  "${name}": [${lines.join(',')}\n  ]`;
}

export function parseCallGraph(path: string, bytes: string): CallGraph {
  const value = parseJson(path, bytes);
  if (!isRecord(value) || !('edges' in value || 'data' in value)) {
    throw new UsageError(`${path}: this is no call graph, since it has no "edges" or "data".`);
  }
  const version = (isRecord(value.meta) ? value.meta.formatVersion : null) ?? FORMAT_VERSION;
  if (version !== FORMAT_VERSION) {
    throw new UsageError(
      `${path}: its format is version ${JSON.stringify(version)}; this phplx reads ${FORMAT_VERSION}.`,
    );
  }
  if ('edges' in value) return validate(GRAPH, value, path);
  return { edges: validate(CALL_MAP, value, path).data.map(edgeOfRow), declarations: [] };
}

function edgeOfRow(row: v.InferOutput<typeof CALL_MAP>['data'][number]): CallEdge {
  return v.parse(EDGE, {
    callerClass: row.callingClass,
    callerMember: row.callingMethod,
    calleeClass: row.calledClass,
    calleeMember: row.calledMethod,
  });
}
