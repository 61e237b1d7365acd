import { describe, expect, test } from 'vitest';
import type { Node, NodeKind } from '../../src/syntax/nodes.ts';
import { type ParseOptions, parsePhp } from '../../src/syntax/parse.ts';
import { PhpSyntaxError } from '../../src/syntax/syntax-error.ts';

const parse = (code: string, options?: ParseOptions) => parsePhp('a.php', `<?php ${code}`, options);

function textsOf(code: string, kind: NodeKind, options?: ParseOptions): string[] {
  const file = parse(code, options);
  return file.nodesOf(kind).map((node) => file.textOf(node));
}

/** The message, and the source from the error's place on. */
function refusalOf(source: string, options?: ParseOptions): [string, string] | undefined {
  try {
    parsePhp('a.php', source, options);
    return undefined;
  } catch (error) {
    if (!(error instanceof PhpSyntaxError)) throw error;
    return [error.message, source.slice(error.offset)];
  }
}

describe('valid PHP', () => {
  test.each<[string, NodeKind, string[]]>([
    ['self::$maker::create();', 'staticCall', ['self::$maker::create()']],
    ['mail(...$parts, urgent: true);', 'argument', ['...$parts', 'urgent: true']],
    ['$job instanceof (kind());', 'instanceof', ['$job instanceof (kind())']],
    ['class Box { protected (In&Out)|false $pipe; }', 'unionType', ['(In&Out)|false']],
    [
      'class Box { function __construct(public (In&Out)|int $p) {} }',
      'intersectionType',
      ['In&Out'],
    ],
    ['foreach ($map as list(list($k), $v)) {}', 'array', ['list(list($k), $v)', 'list($k)']],
    ['clone $seed ??= make();', 'assignment', ['$seed ??= make()']],
    ['clone ($left ?: $right);', 'clone', ['clone ($left ?: $right)']],
    ['function () use (&$total) {};', 'closure', ['function () use (&$total) {}']],
    ['static fn &(array $row) => $row;', 'arrowFunction', ['static fn &(array $row) => $row']],
    ['die(status: "bye");', 'exit', ['die(status: "bye")']],
    ['namespace match;', 'name', ['match']],
    ['match (true) { default, => 0 };', 'matchArm', ['default, => 0']],
    ['class Box { const __DIR__ = "/"; }', 'constant', ['__DIR__ = "/"']],
    ['class Box { function __construct(final private $p) {} }', 'modifier', ['final', 'private']],
    ['function readonly($p) {} readonly(1);', 'call', ['readonly(1)']],
    ['for ((void) open();; (void) step()) {}', 'cast', ['(void) open()', '(void) step()']],
    ['class Box { public PRIVATE(set) int $n { final get => 1; } }', 'hook', ['final get => 1;']],
    ['new Box()->open()[0];', 'methodCall', ['new Box()->open()']],
    ['clone($box, ["n" => 1]);', 'call', ['clone($box, ["n" => 1])']],
    ['clone($box)->lid = 1;', 'assignment', ['($box)->lid = 1']],
    ['clone(new class implements A, B {})->lid;', 'call', []],
    ['#[Old] const LIMIT = 1;', 'constantList', ['#[Old] const LIMIT = 1;']],
    ['#[Pure] static fn () => 1;', 'arrowFunction', ['#[Pure] static fn () => 1']],
    ['/** Doc */ #[A] final class B {}', 'class', ['#[A] final class B {}']],
    ['enum enum: int { case case = 1; }', 'enumCase', ['case case = 1;']],
    ['$box-> /* why */ list;', 'identifier', ['list']],
    ['yield from\\rows();', 'yieldFrom', ['yield from\\rows()']],
    ['1 . 2.e1 . .3;', 'float', ['2.e1', '.3']],
    ['if ($a): ?>\r\nyes<?php else: ?>no<?php endif ?>', 'inlineHtml', ['yes', 'no']],
    ['// note ?>shown', 'inlineHtml', ['shown']],
    [
      'if ($a) {} else if ($b): else: endif;',
      'if',
      ['if ($a) {} else if ($b): else: endif;', 'if ($b): else: endif;'],
    ],
    ['"$a[0] $b?->c {$d["$e"]} ${f}";', 'variable', ['$a', '$b', '$d', '$e', '${f}']],
    ['__halt_compiler(); \0 "{', 'haltCompiler', ['__halt_compiler();']],
  ])('%j', (code, kind, expected) => {
    expect(textsOf(code, kind)).toEqual(expected);
  });
});

describe('precedence', () => {
  const OPERATORS = 'binary unary cast assignment ternary instanceof print throw yield clone';

  function grouped(code: string): string {
    const file = parse(`${code};`);
    const operators = file.nodes
      .filter((node) => OPERATORS.split(' ').includes(node.kind))
      .slice(1);
    const marks = (mark: string, isAt: (node: Node) => boolean) =>
      mark.repeat(operators.filter(isAt).length);
    const characters = [...file.text].map(
      (character, at) =>
        marks('(', ({ start }) => start === at) +
        character +
        marks(')', ({ end }) => end === at + 1),
    );
    return characters.join('').slice('<?php '.length, -1);
  }

  test.each([
    '$a . ($b + $c)',
    '$a . ($b << $c)',
    '($a - $b) - $c',
    '$a ?? ($b ?? $c)',
    '-($a ** ($b ** $c))',
    '!($a instanceof B)',
    '(-$a) instanceof B',
    '(!$a) * $b',
    '$a && ($b = ($c || $d))',
    '($a = $b) and $c',
    '(($a . $b) |> $f) == $c',
    '($a ?: $b) ?: $c',
    '$a ?? (throw ($b or $c))',
    '(print $a) and $b',
    '(yield) * 2',
    '(clone $a) ** 2',
    '$a | ($b ^ ($c & ($d == ($e < $f))))',
  ])('%s', (expected) => {
    expect(grouped(expected.replace(/[()]/g, ''))).toBe(expected);
  });
});

describe('literals', () => {
  test.each([
    ["'a\\'b\\n\\\\'", "a'b\\n\\"],
    ['"\\x41\\101\\u{e9}\\q\\$\\""', 'AA\xc3\xa9\\q$"'],
    ["b'\xff'", '\xff'],
    ['<<<END\n    one\n\n     two\\t\\"\n    END', 'one\n\n two\t\\"'],
    ["<<<'END'\r\n\t$a\\n\r\n\tENDS\r\n\tEND", '$a\\n\r\nENDS'],
    ['<<<END\r  a\r  b\r  END', 'a\rb'],
    ['<<<END\n  END', ''],
  ])('%j', (code, value) => {
    expect(parse(`${code};`).nodesOf('string')[0]?.value).toBe(value);
  });

  test.each([
    ['1_000', 'int', 1000],
    ['0x1_F', 'int', 31],
    ['0b11', 'int', 3],
    ['0_17', 'int', 15],
    ['0O17', 'int', 15],
    ['09.5', 'float', 9.5],
    ['1e-2', 'float', 0.01],
    ['9223372036854775807', 'int', 2 ** 63],
    ['9223372036854775808', 'float', 2 ** 63],
  ])('%s', (code, kind, value) => {
    expect(parse(`${code};`).nodes.at(-1)).toMatchObject({ kind, value });
  });
});

describe('what PHP refuses', () => {
  test.each([
    ['$a == $b == $c;', '== $c;'],
    ['1_;', '_;'],
    ['089;', '089;'],
    ['"$a[1.5]";', '.5]";'],
    ['"{$a + 1}";', '+ 1}";'],
    ['"\\u{110000}";', '"\\u{110000}";'],
    ['<<<END\n  a\n b\n  END;', ' b\n  END;'],
    ['<<<END\n$a\n  END;', '$a\n  END;'],
    ['<<<END\n\ta\n END;', '\ta\n END;'],
    ['\x7f();', '\x7f();'],
    ['(real) -1;', '(real) -1;'],
    ['unset(A::B);', 'A::B);'],
    ['global $a->b;', '->b;'],
    ['foreach ($a as 1) {}', '1) {}'],
    ['$a = &new B;', 'new B;'],
    ['[$a] += 1;', '+= 1;'],
    ['array($a) = 1;', '= 1;'],
    ['`ls`[0];', '[0];'],
    ['match (1) { default, 2 => 3 };', '2 => 3 };'],
    ['function f() { const A = 1; }', 'const A = 1; }'],
    ['function f() { use A; }', 'use A; }'],
    ['if ($a) class B {}', 'class B {}'],
    ['final final class A {}', 'final class A {}'],
    ['final abstract class A {}', 'abstract class A {}'],
    ['class A { public private $b; }', 'private $b; }'],
    ['class A { readonly function b() {} }', 'readonly function b() {} }'],
    ['class A { public #[B] function c() {} }', '#[B] function c() {} }'],
    ['function f(A&B|C $d) {}', '|C $d) {}'],
    ['function f((A&B) $d) {}', '$d) {}'],
    ['function f(?static $d) {}', '?static $d) {}'],
    ['use A\\{\\B};', '\\B};'],
    ['namespace \\A;', '\\A;'],
    ['/* open', '/* open'],
  ])('%j', (code, place) => {
    expect(refusalOf(`<?php ${code}`)?.[1]).toBe(place);
  });

  test('the message says what is wrong', () => {
    expect(refusalOf('<?php f(1 2);')?.[0]).toBe("unexpected '2', expected ')'");
    expect(refusalOf('<?php\n<<<<<<< HEAD\nf();')?.[0]).toContain('conflict markers');
    expect(refusalOf('\xff\xfe<\0?\0')?.[0]).toContain('UTF-16');
  });
});

describe('dialects', () => {
  test.each<[string, NodeKind, string]>([
    ['$text{0};', 'indexFetch', '$text{0}'],
    ['class Match {}', 'identifier', 'Match'],
    ['class Readonly {}', 'identifier', 'Readonly'],
    ['#[ a remark\nrun();', 'call', 'run()'],
    ['(real) -1;', 'cast', '(real) -1'],
    ['new App \\ Box;', 'name', 'App \\ Box'],
    ['class Box extends\\Base {}', 'name', '\\Base'],
  ])('%j needs PHP 7.4', (code, kind, text) => {
    expect(textsOf(code, kind, { phpVersion: 704 })).toEqual([text]);
    expect(refusalOf(`<?php ${code}`)).toBeDefined();
  });

  test('the newest syntax comes first', () => {
    expect(textsOf('#[A]\nfunction f() {}', 'attribute', { phpVersion: 704 })).toEqual(['A']);
  });

  test.each([
    '<?xml version="1.0"?>',
    '<?mso-application progid="Word"?>',
    "<script>a('<?')</script>",
  ])('%s is text', (html) => {
    const { statements } = parsePhp('a.php', `${html}<?php run();`).root;
    expect(statements.map(({ kind }) => kind)).toEqual(['inlineHtml', 'expressionStatement']);
  });

  test('short tags hold code', () => {
    expect(parsePhp('a.php', '<p><? run() ?></p>').nodesOf('call')).toHaveLength(1);
  });

  test.each([
    ['<p><? echo $a $b ?></p>', '$b ?></p>'],
    ['<p><?echo $a $b ?></p>', '$b ?></p>'],
    ['<p><? if ($a): ?></p>', ''],
    ['<?phpecho 1;', '1;'],
    ['<?php $a = "<? " 1;', '1;'],
    ['<?php new A \\ ;', ';'],
  ])('no fallback hides the error in %j', (source, place) => {
    expect(refusalOf(source, { phpVersion: 704 })?.[1]).toBe(place);
  });
});

test('an import holds from its own line to the end of its namespace', () => {
  const file = parse('namespace N; new A; use X\\A; new A; use Y\\B; new B; namespace M; new A;');
  const names = file.nodesOf('name').filter(({ role }) => role === 'class');
  expect(names.map(({ resolved }) => resolved)).toEqual(['N\\A', 'X\\A', 'Y\\B', 'M\\A']);
  const imports = names.map(({ start }) => Object.values(file.scopeAt(start).imports));
  expect(imports).toEqual([[], ['X\\A'], ['X\\A', 'Y\\B'], []]);
});

test('skipBodies keeps the declarations inside bodies', () => {
  const code = `function plain() { return "{$a} \${b}" . A::class; }
    function outer() { function &inner() {} enum Suit {} return new class {}; }`;
  const file = parse(code, { skipBodies: true });
  const names = file.declarations.map(({ fullName }) => fullName);
  expect(names).toEqual(['plain', 'outer', 'inner', 'Suit', 'class@anonymous:a.php#1']);
  expect(file.nodesOf('interpolation')).toEqual([]);
});

describe('large input', () => {
  test.each<[NodeKind, string, string, string]>([
    ['binary', '$a', ' . $b', ';'],
    ['arrayItem', '[', '1,', '];'],
    ['if', '', 'if ($a) {} else', ' {}'],
    ['if', '', 'if ($a) {} else ', '{}'],
    ['methodCall', '$a', '->b()', ';'],
    ['use', '', 'use A\\B#; run();', ''],
  ])('20,000 of %s: %j %j', (kind, head, piece, tail) => {
    const pieces = Array.from({ length: 20_000 }, (_, index) => piece.replace('#', `${index}`));
    expect(parse(head + pieces.join('') + tail).nodesOf(kind).length).toBe(20_000);
  });

  test.each([
    '(',
    '[',
    '{',
    '$',
    '!',
    'clone(',
    'list(',
    '++$a[',
    'fn($a = ',
    '#[A(function () {',
    'new class { function f() {',
  ])('endless %j meets the limit', (piece) => {
    expect(refusalOf(`<?php ${piece.repeat(5000)}`)?.[0]).toContain('nested deeper');
  });

  test('attributes before a closure are read once', () => {
    const code = `${'#[A(function () {'.repeat(50)}${'})] fn () => new class {};'.repeat(50)}`;
    expect(parse(code).declarations).toHaveLength(50);
  });
});
