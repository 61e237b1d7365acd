import { expect, test } from 'vitest';
import { parseCallGraph } from '../../src/call-graph/json.ts';
import { keepBusiestNodes, viewOf } from '../../src/call-graph/view.ts';
import { DEFAULT_VIEW, type ViewOptions } from '../../src/call-graph/view-options.ts';

function call(from: string, to: string, marks = {}) {
  const [callerClass, callerMember] = from.split('::');
  const [calleeClass, calleeMember] = to.split('::');
  return { callerClass, callerMember, calleeClass, calleeMember, ...marks };
}

const rows = [
  call('A\\Web\\Page::show', 'A\\Db\\Table::find'),
  call('A\\Web\\Page::edit', 'A\\Db\\Table::save'),
  call('A\\Web\\Page::edit', 'A\\Web\\Page::show'),
  call('A\\Db\\Table::find', 'PDO::query', { external: true }),
  call('A\\Webhook::run', 'mixed::go', { unresolved: true }),
  call('A\\Webhook::run', '::A\\Db\\connect'),
];
const { edges } = parseCallGraph('calls.json', JSON.stringify({ edges: rows }));

test.each<[Partial<ViewOptions>, string]>([
  [{}, 'Page 2 Table, Table 1 PDO, Webhook 1 mixed'],
  [{ mode: 'method', include: 'Page::edit' }, 'Page::edit 1 Table::save, Page::edit 1 Page::show'],
  [{ mode: 'namespace' }, 'A\\Web 2 A\\Db, A\\Db 1 (global), A 1 (global)'],
  [{ mode: 'namespace', namespaceDepth: 1 }, 'A 2 (global)'],
  [{ include: '/^pdo$/i' }, 'Table 1 PDO'],
  [{ exclude: '#Table#' }, 'Webhook 1 mixed'],
  [{ minEdgeWeight: 2 }, 'Page 2 Table'],
  [{ maxNodes: 2 }, 'Page 2 Table'],
  [{ includeFunctions: true, include: 'hook' }, 'Webhook 1 mixed, Webhook 1 connect()'],
  [{ unresolved: false, external: false }, 'Page 2 Table'],
  [{ ns: '\\a\\web' }, 'Page 2 Table'],
  [{ ns: 'A\\Db' }, 'Page 2 Table, Table 1 PDO'],
  [{ ns: 'A\\Db, A\\Web', strictNamespaces: true }, 'Page 2 Table'],
])('the view %j', (given, expected) => {
  const options = { ...DEFAULT_VIEW, ...given };
  const { links } = keepBusiestNodes(viewOf(edges, options), options.maxNodes);
  const spelt = links.map(({ from, to, calls }) => `${from.label} ${calls.length} ${to.label}`);
  expect(spelt.join(', ')).toBe(expected);
});
