import { describe, expect, test } from 'vitest';
import { parseDocblock, type Tag } from '../../src/syntax/phpdoc/docblock.ts';
import { typesOfTag } from '../../src/syntax/phpdoc/tag-values.ts';
import { docNamesIn } from '../../src/syntax/phpdoc/type-nodes.ts';

function read(text: string) {
  const comment = `/** ${text} */`;
  const tag = parseDocblock(comment).tags[0] as Tag;
  const types = typesOfTag(tag.value);
  const textOf = ({ start, end }: { start: number; end: number }) => comment.slice(start, end);
  return { tag, types, texts: types.map(textOf), names: types.flatMap(docNamesIn).map(textOf) };
}

describe('types', () => {
  test.each([
    ['?\\App\\Disk', 'nullable', '\\App\\Disk'],
    ['(Disk|null)[]', 'arrayOf', 'Disk null'],
    ['Generator&iterable<Disk>', 'intersection', 'Generator iterable Disk'],
    ['int<-1, max>', 'generic', 'int max'],
    ['Map<covariant Key, *>', 'generic', 'Map Key'],
    ['LazyClosure<Disk>', 'generic', 'LazyClosure Disk'],
    ["array{id: int, 'a b'?: Disk, ...<string, Tape>}", 'shape', 'array int Disk string Tape'],
    ['Closure<T of Disk = Tape>(T, int &...$n): ?T', 'callable', 'Closure Disk Tape T int T'],
    ['callable(...int): void', 'callable', 'callable int void'],
    ['list<($id is not int ? Disk : null)>', 'generic', 'list int Disk null'],
    ['Disk::MODE_*', 'constant', 'Disk'],
    ["Row['id']", 'offset', 'Row'],
    ['array{\r\n *   id: int, // the key\r\n *   disk: Disk,\r\n * }', 'shape', 'array int Disk'],
    ['Disk\n *   | Tape', 'union', 'Disk Tape'],
  ])('%j', (type, kind, names) => {
    const found = read(`@return ${type} the rest`);
    expect(found.texts).toEqual([type]);
    expect(found.types[0]?.kind).toBe(kind);
    expect(found.names.join(' ')).toBe(names);
    expect(found.tag.description).toBe('the rest');
  });

  test.each(['', 'list<', 'list<>', 'int/string', 'array{a: }', 'Row[A, B]', '0b2'])(
    '%j is a problem',
    (type) => {
      const { tag } = read(`@return ${type}`);
      expect(tag).toMatchObject({ value: null, description: type });
      expect(tag.problem?.message).toMatch(/^expected /);
    },
  );
});

test('ranges are places in the file', () => {
  const comment = '/**\r\n * Picks.\r\n * @phpstan-param list<Disk> $all the first wins\r\n */';
  const { summary, tags } = parseDocblock(comment, 100);
  const names = typesOfTag(tags[0]?.value ?? null).flatMap(docNamesIn);
  const at = (text: string) => 100 + comment.indexOf(text);
  expect(summary).toBe('Picks.');
  expect(names[1]).toMatchObject({ start: at('Disk'), end: at('> $all') });
  expect(tags[0]).toMatchObject({
    name: 'param',
    prefix: 'phpstan',
    start: at('@'),
    end: at('\r\n */'),
    value: { variable: { name: 'all', start: at('$all'), end: at(' the') } },
    description: 'the first wins',
  });
});

test.each([
  ['@return int [optional] a count', 'int', '[optional] a count'],
  ['@return array {@see rows()}', 'array', '{@see rows()}'],
  ['@return string<br>a name', 'string', '<br>a name'],
  ['@return callable (if any) to run', 'callable', '(if any) to run'],
  ['@return bool is it open?', 'bool', 'is it open?'],
  ['@return int\n| code | meaning |\n', 'int', '| code | meaning |'],
  ['@var int\n$limit caps it', 'int', '$limit caps it'],
  ['@param int &$n like @return does', 'int', 'like @return does'],
  ['@var string voil\xc3\xa0', 'string', 'voil\xc3\xa0'],
])('the description in %j is no part of the type', (text, type, description) => {
  expect(read(text)).toMatchObject({ texts: [type], tag: { description } });
});

test('tags can share a line', () => {
  const { tags } = parseDocblock('/** @internal @param int $a @return void **/');
  expect(tags.map(({ name, start, end }) => [name, start, end])).toEqual([
    ['internal', 4, 13],
    ['param', 14, 27],
    ['return', 28, 40],
  ]);
});

test.each([
  ['Disk find(int $id = 0, $in = [1, ")"])', 'find', false, ['Disk', 'int']],
  ['static Disk make()', 'make', true, ['Disk']],
  ['static make()', 'make', false, ['static']],
  ['static|null fresh()', 'fresh', false, ['static|null']],
  ['static make(): Disk', 'make', true, ['Disk']],
  ['touch(Disk $disk) Marks it (once)', 'touch', false, ['Disk']],
  ['touch (Disk $disk)', 'touch', false, ['Disk']],
  ['Set<int> map<T of Disk>(T $item)', 'map', false, ['Set<int>', 'T', 'Disk']],
  ['callable(int): void hook()', 'hook', false, ['callable(int): void']],
  ['int count', 'count', false, ['int']],
])('@method %s', (text, name, isStatic, texts) => {
  expect(read(`@method ${text}`)).toMatchObject({ texts, tag: { value: { name, isStatic } } });
});

test.each([
  [
    '@template-covariant T of Disk',
    { kind: 'template', template: { name: 'T', bound: { text: 'Disk' } } },
  ],
  [
    '@psalm-assert !null $this->disk()',
    { kind: 'assertion', isNegated: true, subject: '$this->disk()' },
  ],
  ['@phpstan-type Row = array{id: int}', { kind: 'alias', name: 'Row', type: { kind: 'shape' } }],
  ['@psalm-import-type Row from Disk as Line', { kind: 'aliasImport', name: 'Row', alias: 'Line' }],
  ['@param ...$rest', { type: null, isVariadic: true, variable: { name: 'rest' } }],
])('%s', (text, value) => {
  expect(read(text).tag.value).toMatchObject(value);
});

test.each(['(', '?', 'A<', 'A[', 'Closure<T of ', 'array{'])('endless %j is a problem', (piece) => {
  expect(read(`@var ${piece.repeat(5000)}`).tag.problem).not.toBeNull();
});

test('long runs of blanks and of tags are read', () => {
  const blanks = ' '.repeat(300_000);
  expect(read(`@var array{Disk${blanks}}${blanks}x`).names).toEqual(['array', 'Disk']);
  expect(parseDocblock(`/** ${'@var int '.repeat(20_000)}*/`).tags.length).toBe(20_000);
});
