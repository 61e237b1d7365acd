import { expect, test } from 'vitest';
import { describeType, type PhpFile } from '../../src/api/index.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { openSession } from '../sessions.ts';

const text = { id: 'text', type: 'text' };
const attributes = [
  ...['text', 'range', 'toggle', 'radio', 'color', 'icon'].map((type) => ({ id: type, type })),
  { id: 'tags', type: 'select', multiple: true },
  { id: 'image', type: 'files' },
  { id: 'urls', type: 'files', multiple: true, returnFormat: 'url' },
  { id: 'cta', type: 'group', attributes: [text] },
  { type: 'tabs', tabs: [{ attributes: [{ id: 'link', type: 'link' }] }] },
  { id: 'rows', type: 'repeater', attributes: [text, { type: 'custom/seo' }] },
  { type: 'custom/seo', idStructure: 'seo_{id}' },
];
const RECORD =
  'array{id: int, email: string, age: int|null, created_at?: string, updated_at?: string}';

/** In a project that does not hold Blockstudio's source. */
async function typeOf(expression: string, preamble = ''): Promise<string | undefined> {
  const { root } = projectWith({
    'hero/block.json': { name: 'acme/hero', blockstudio: { attributes } },
    'fields/seo/field.json': { name: 'seo', attributes: [{ id: 'index', type: 'toggle' }] },
    'hero/db.php': `<?php use Blockstudio\\Db\\Field; return ['fields' => [
      'email' => Field::string(required: true), 'age' => ['type' => 'integer']]];`,
    'hero/index.php': `<?php use Blockstudio\\{Build, Db, Field_Registry, Settings};
      ${preamble} return ${expression};`,
  });
  const { workspace } = await openSession(new Project(root, new DiskStore(root)), { cache: false });
  const file = workspace.sources.open('hero/index.php') as PhpFile;
  const value = file.nodesOf('return')[0]?.value;
  return value ? describeType(workspace.analysis.typesOf(file).of(value)) : undefined;
}

test.each([
  ["$a['text']", 'string'],
  ["$attributes['range']", 'int|float'],
  ["$a['toggle']", 'bool'],
  ["$a['radio']", 'string|int'],
  ["$a['tags']", 'list<string|int>'],
  ["$a['color']['opacity']", 'float|null'],
  ["$a['icon']['subSet']", 'string'],
  ["$a['image']['id']", 'int'],
  ["$a['urls']", 'list<string>'],
  ["$a['cta_text']", 'string'],
  ["$a['link']['href']", 'string'],
  ["$a['rows']", 'list<array{text: string, index: bool}>'],
  ["$a['seo_index']", 'bool'],
  ["bs_get_group($a, 'cta')", 'array{text: string}'],
  ["bs_get_scoped_class('acme/hero')", 'string'],
  ["Db::get('acme/hero')->list()", `list<${RECORD}>`],
  ["Db::get('acme/hero')->create([])", `${RECORD}|WP_Error`],
  ["Db::get('acme/other')?->get_record(1)", 'array<string, mixed>|null'],
  ["Settings::get('users/ids')", 'list<int>'],
  ['Build::blocks()', 'array<string, WP_Block_Type>'],
  ["Field_Registry::instance()->has('seo')", 'bool'],
])('%s is %s', async (expression, expected) => {
  expect(await typeOf(expression)).toBe(expected);
});

test("the @var that Blockstudio's manual asks for does not hide the fields", async () => {
  expect(await typeOf("$a['toggle']", '/** @var array<string, mixed> $a */')).toBe('bool');
});
