import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type CallEdge, calleeOf, callerOf, nameOf } from '../../src/call-graph/call-graph.ts';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';
import { SHOP } from './sample.ts';

function graphIn(files: Record<string, string | object>) {
  const { root } = projectWith(files);
  return {
    run: (...words: string[]) => runPhplx(root, ['graph', ...words]),
    read: (path: string) => readFileSync(join(root, path), 'utf8'),
    write: (path: string, text: string) => writeFileSync(join(root, path), text),
    has: (path: string) => existsSync(join(root, path)),
  };
}

function spell(edge: CallEdge): string {
  const [from, to] = [callerOf(edge), calleeOf(edge)].map((end) => nameOf(end).replace(/.*\\/, ''));
  return `${edge.line} ${from} ${edge.callType} ${to}${edge.unresolved ? ' ?' : ''}`;
}

describe('callgraph.json', () => {
  test('holds every form of call, under the class that declares the method', () => {
    const { run, read } = graphIn(SHOP);
    expect(run()).toMatchObject({ status: 0, stdout: '' });
    const { meta, edges, data } = JSON.parse(read('callgraph.json'));
    expect(edges.map(spell)).toEqual([
      '2 {index.php} method Cart::load',
      '2 {index.php} new Cart::__construct',
      '6 Cart::load method Store::get',
      '7 Cart::load method Base::flush',
      '8 Cart::load method Logs::log',
      '8 Cart::load static Disk::open',
      '9 Cart::load function array_map()',
      '9 Cart::load callable Disk::get',
      '10 Cart::load callable Disk::open',
      '11 Cart::load method mixed::get ?',
      '12 Cart::load method Disk::{dynamic-method} ?',
      '13 Cart::load new ArrayObject::__construct',
      '14 Cart::load function total()',
      '17 total() static Disk::open',
      '4 Logs::log function strlen()',
      '8 Disk::get method Disk::get',
      '9 Disk::open new Disk::__construct',
    ]);
    expect(meta).toMatchObject({ formatVersion: 1, edgeCount: 17 });
    expect(edges[3]).toEqual({
      callerClass: 'Shop\\Sales\\Cart',
      callerMember: 'load',
      callerKind: 'method',
      calleeClass: 'Shop\\Storage\\Base',
      calleeMember: 'flush',
      calleeKind: 'method',
      callType: 'method',
      file: 'src/Cart.php',
      line: 7,
      unresolved: false,
      receiverClass: 'Shop\\Storage\\Disk',
      external: false,
    });
    expect(data[3]).toEqual({
      callingClass: 'Shop\\Sales\\Cart',
      callingMethod: 'load',
      calledClass: 'Shop\\Storage\\Base',
      calledMethod: 'flush',
    });
  });

  test('paths narrow the callers, and a broken file stops no other', () => {
    const { run } = graphIn({ ...SHOP, 'broken.php': '<?php class {' });
    const { status, stdout, stderr } = run('index.php', 'broken.php', '--output', '-');
    expect(status).toBe(2);
    expect(stderr).toContain('broken.php: syntax error on line 1');
    expect(JSON.parse(stdout).edges.map(spell)).toEqual([
      '2 {index.php} method Cart::load',
      '2 {index.php} new Cart::__construct',
    ]);
  });

  test("follows a change in another file than the caller's", () => {
    const { run, write } = graphIn(SHOP);
    const flushed = () => JSON.parse(run('--output', '-').stdout).edges.map(spell)[3];
    expect(flushed()).toBe('7 Cart::load method Base::flush');
    write('src/Store.php', SHOP['src/Store.php'].replace('unused', 'flush'));
    expect(flushed()).toBe('7 Cart::load method Disk::flush');
  });

  test('keeps anonymous classes apart, and names in UTF-8', () => {
    const code = '<?php namespace N; class \xc3\x84 { function m() {} }';
    const anonymous = 'new class extends \xc3\x84 { function n() { $this->m(); } };\n';
    const { stdout } = graphIn({ 'a.php': code + anonymous + anonymous }).run('--output', '-');
    const calls = JSON.parse(stdout).edges.filter((edge: CallEdge) => edge.calleeMember === 'm');
    expect(calls.map((edge: CallEdge) => edge.callerClass)).toEqual([
      'N\\Ä@anonymous:a.php#1',
      'N\\Ä@anonymous:a.php#2',
    ]);
  });
});

describe('pictures', () => {
  test('come out the same from the project and from its callgraph.json', () => {
    const { run, read } = graphIn(SHOP);
    run('--output', 'out/calls.json', '--dot', 'direct.dot', '--mode', 'namespace');
    const again = run('--input', 'out/calls.json', '--format', 'dot', '--mode', 'namespace');
    expect(again.stderr).toContain('Wrote callgraph.dot: 3 nodes and 2 links');
    expect(read('callgraph.dot')).toBe(read('direct.dot'));
    expect(read('direct.dot')).toMatch(/"Shop\\\\Sales" -> "Shop\\\\Storage" \[.*label="7"/);
  });

  test('an SVG shows any name as text', () => {
    const calleeClass = '<script>"\\N&amp;\x01\\';
    const edges = [{ callerClass: 'App\\New', callerMember: 'm', calleeClass, calleeMember: 'n' }];
    const { run, read } = graphIn({ 'in.json': { edges } });
    expect(run('--input', 'in.json', '--svg', 'out.svg').status).toBe(0);
    const texts = [...read('out.svg').matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(
      ([, text]) => text,
    );
    expect(texts).toEqual(['App', 'New', '&lt;script&gt;&quot;\\N&amp;amp;\ufffd\\']);
  });

  test.each([150, 400])('an SVG has each of %i tangled links', (count) => {
    const classOf = (number: number) => `N${(number % 41) % 7}\\C${number % 41}`;
    const edges = Array.from({ length: count }, (_, index) => ({
      callerClass: classOf(index),
      callerMember: 'm',
      calleeClass: classOf(index + 1 + 3 * Math.floor(index / 41)),
      calleeMember: 'm',
    }));
    const { stdout, stderr } = graphIn({ 'in.json': { edges } }).run(
      '--input',
      'in.json',
      '--svg',
      '-',
    );
    expect(stderr).toBe(`Printed 41 nodes and ${count} links.\n`);
    expect(stdout.match(/class="edge"/g)).toHaveLength(count);
  });

  test('can be drawn from a callmap, which has only `data`', () => {
    const data = [{ callingClass: 'A', callingMethod: 'm', calledClass: 'B', calledMethod: 'n' }];
    const { stdout } = graphIn({ 'in.json': { data } }).run('--input', 'in.json', '--dot', '-');
    expect(stdout).toContain('"A" -> "B"');
  });
});

describe('questions', () => {
  test('callers include those of an overridden method, and a cycle ends', () => {
    const { run, has } = graphIn(SHOP);
    expect(run('--callers', 'disk::GET', '--depth', '9').stdout).toBe(`Shop\\Storage\\Disk::get
├─ Shop\\Sales\\Cart::load  src/Cart.php:9
│  └─ {index.php}  index.php:2
├─ Shop\\Storage\\Disk::get  src/Store.php:8 (unfolded elsewhere)
└─ Shop\\Sales\\Cart::load  src/Cart.php:6 (through Shop\\Storage\\Store::get, unfolded elsewhere)
1 unresolved call of get() could also reach it.
`);
    expect(has('callgraph.json')).toBe(false);
  });

  test('take a function, an inherited method, and one that nothing calls', () => {
    const { run } = graphIn(SHOP);
    run();
    const ask = (...words: string[]) => run('--input', 'callgraph.json', ...words);
    expect(ask('--callees', 'total').stdout).toBe(
      'Shop\\Sales\\total()\n└─ Shop\\Storage\\Disk::open  src/Cart.php:17\n',
    );
    expect(ask('--callers', 'Disk::flush()').stdout).toMatch(
      /^Shop.Storage.Base::flush\n└─ .*load/,
    );
    expect(ask('--callers', 'Disk::unused').stdout).toContain('No callers are known.');
    expect(ask('--callers', 'Disk::opne')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "Disk::open"?'),
    });
  });
});

test.each([
  ['--input none.json --dot -', 'none.json: it does not exist'],
  ['--input composer.json --dot -', 'composer.json: this is no call graph'],
  ['--input newer.json --dot -', 'newer.json: its format is version 2'],
  ['--input wrong.json --dot -', 'wrong.json: "edges[0].callerMember" must be string'],
  ['--input callgraph.json', 'callgraph.json is the input'],
  ['--output a.png', 'a.png: its ending is none of'],
  ['--html index.php', 'index.php is code'],
  ['--svg a --dot ./a', 'is named for two outputs'],
  ['--html composer.json/a.html', 'composer.json/a.html cannot be written'],
  ['--include ( --dot -', 'no valid regular expression'],
  ['--max-nodes 0 --dot -', 'a whole number from 1'],
  ['--depth 2', '--depth goes with --callers'],
])('graph %s is an error', (words, message) => {
  const { run } = graphIn({
    'composer.json': {},
    'newer.json': { meta: { formatVersion: 2 }, edges: [] },
    'wrong.json': { edges: [{ callerMember: 1, calleeMember: 'm' }] },
  });
  expect(run(...words.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
