import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childrenOf } from '../../src/syntax/children.ts';
import type { Range } from '../../src/syntax/nodes.ts';
import { parsePhp } from '../../src/syntax/parse.ts';
import type { PhpFile } from '../../src/syntax/php-file.ts';
import { parseDocblock } from '../../src/syntax/phpdoc/docblock.ts';
import { typesOfTag } from '../../src/syntax/phpdoc/tag-values.ts';
import { docNamesIn } from '../../src/syntax/phpdoc/type-nodes.ts';
import { PhpSyntaxError } from '../../src/syntax/syntax-error.ts';
import { fuzzSettings } from '../fuzz-settings.ts';

const RUNS = fuzzSettings(85, 2000);

const PROGRAMS = [
  'namespace App; use Lib\\{Disk, function open as run}; #[Tag(1)] const LIMIT = 0x1F;',
  'final class Box extends Base { use Lid { open as private shut; } public ?int $n = 1 { get => 2; } }',
  'enum Suit: string { case Up = "u"; static function of((A&B)|null &$a, ...$b): static {} }',
  'function outer() { function inner() {} return new class(1) { const int A = 2; }; }',
  'if ($a): ?>\r\n<b><?= $b ?></b><?php elseif ($c): else: endif; // end',
  'foreach ($rows as $key => [$a, , list($b)]) { switch ($a) { case 1: break; default: } }',
  'try { $a?->b(c: 1)::D[2] ??= clone ($e)->f; } catch (A | B) {} finally { unset($$g); }',
  'echo <<<END\n  a $b[0] {$c->d("$e")} ${f}\n  END . `ls $g`;',
  '$f = static fn ($x) => match (true) { $x > 1, !$x => yield $x => -1.5, default => (int) $x };',
].map((code) => `<?php ${code}`);

const DOCBLOCKS = [
  '/**\r\n * Sums.\r\n * @param array{a?: list<Disk>,\r\n *   ...} $rows all\r\n * @return ?int\r\n */',
  '/** @method static Set<int> map<T of Disk>(Closure(T): void $f, $x = [1]) maps */',
  "/** @psalm-return ($a is 'b' ? Disk::A_* : (A&B)[]) @throws Oops */",
];

/** Replaces a few words or characters of a sample by others, or by any byte. */
function mutationsOf(samples: string[]): fc.Arbitrary<string> {
  const split = (sample: string): string[] => sample.match(/\w+|./gs) ?? [];
  const byte = fc.nat(255).map((code) => String.fromCharCode(code));
  const piece = fc.oneof(fc.constantFrom(...samples.flatMap(split)), fc.constant(''), byte);
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), piece), { maxLength: 3 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
    const pieces = split(sample);
    for (const [place, count, text] of changes) pieces.splice(place % pieces.length, count, text);
    return pieces.join('');
  });
}

function areInOrderWithin(parent: Range, children: Range[]): boolean {
  const offsets = [parent.start, ...children.flatMap(({ start, end }) => [start, end]), parent.end];
  return offsets.every((offset, index) => offset >= (offsets[index - 1] ?? 0));
}

function misplacedNodes(file: PhpFile): string[] {
  const misplaced = file.nodes.filter((node) => !areInOrderWithin(node, childrenOf(node)));
  return misplaced.map((node) => file.textOf(node));
}

function declarationsOf(file: PhpFile) {
  return file.declarations.map(({ fullName, start, end }) => [fullName, start, end]);
}

function outcomeOf(source: string, phpVersion: number): PhpFile | PhpSyntaxError {
  try {
    return parsePhp('a.php', source, { phpVersion });
  } catch (error) {
    if (error instanceof PhpSyntaxError) return error;
    throw error;
  }
}

test.each(PROGRAMS)('ranges nest and are ordered in %j', (source) => {
  expect(misplacedNodes(parsePhp('a.php', source))).toEqual([]);
});

test('mutated PHP gives a sound tree, or an error with a place', () => {
  const versions = fc.constantFrom(704, 800, 805);
  const property = fc.property(mutationsOf(PROGRAMS), versions, (source, phpVersion) => {
    const outcome = outcomeOf(source, phpVersion);
    if (outcome instanceof PhpSyntaxError) {
      expect(outcome.message).not.toContain('undefined');
      expect(outcome.offset).toBeLessThanOrEqual(source.length);
      return;
    }
    expect(misplacedNodes(outcome)).toEqual([]);
    const skimmed = parsePhp('a.php', source, { phpVersion, skipBodies: true });
    expect(declarationsOf(skimmed)).toEqual(declarationsOf(outcome));
  });
  fc.assert(property, RUNS);
});

test('a mutated docblock gives ordered tags whose names are at their ranges', () => {
  const property = fc.property(mutationsOf(DOCBLOCKS), (comment) => {
    const docblock = parseDocblock(comment);
    expect(areInOrderWithin(docblock, docblock.tags)).toBe(true);
    for (const tag of docblock.tags) {
      for (const name of typesOfTag(tag.value).flatMap(docNamesIn)) {
        expect(comment.slice(name.start, name.end)).toBe(name.text);
        expect(areInOrderWithin(tag, [name])).toBe(true);
      }
    }
  });
  fc.assert(property, RUNS);
});
