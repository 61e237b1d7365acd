import { describe, it } from 'vitest';
import { expectTypes } from './expect-types.ts';

describe('what PHP guarantees', () => {
  it('allows for integers that overflow', () =>
    expectTypes(`function f(int $a) {
        is($a + 1, 'int'); surely($a + 1, 'int|float'); surely(-$a, 'int|float'); surely(2 * 3, 'int');
        surely(9223372036854775807 + 1, 'int|float'); surely($a % 2, 'int');
        $a++; surely($a, 'int|float');
    }`));

  it('knows nothing of a variable that others hold a reference to', () =>
    expectTypes(`function keep(&$held) {} function many(&...$all) {}
    class Keeper { function __construct(&$held) {} }
    function f($late, Keeper $keeper) {
        keep($a); $a = 1; flip(); surely($a, 'unknown');
        preg_match('/a/', 'a', $b); $b = 1; surely($b, '1');
        $list = [1]; foreach ($list as &$each) { $each = 1; $list[0] = 'x'; surely($each, 'unknown'); }
        $list = [1]; $each = 'x'; surely($list, 'unknown');
        $pair = [1]; [&$first] = $pair; $first = 'x'; surely($pair, 'unknown');
        $spread = [1]; many(...$spread); surely($spread, 'unknown');
        $c = 1; new $keeper($c); surely($c, 'unknown');
        $d = &$_GET; surely($d, 'unknown');
        $_POST = []; flip(); surely($_POST, 'unknown');
        while (flip()) { $late = 1; flip(); surely($late, 'unknown'); keep($late); }
    }
    function &generate() { $a = 1; yield $a; surely($a, 'unknown'); }
    $top = 1; $GLOBALS['top'] = 'x'; surely($top, 'unknown');`));

  it('takes nothing from a declaration that yields to another', () =>
    expectTypes(`if (!function_exists('size')) { function size(): int {} }
    if (!extension_loaded('meter')) { class Meter { const N = 1; public int $n; function n(): int {} } }
    class Gauge extends Meter {}
    const COPY = Meter::N;
    if (PHP_VERSION_ID < 80400) { function both(): int {} } else { function both(): int {} }
    if (class_exists(Disk::class)) { class Extra { function n(): int {} } }
    function f(Gauge $gauge, Extra $extra) {
        is(size(), 'int'); surely(size(), 'unknown');
        is($gauge->n(), 'int'); surely($gauge->n(), 'unknown'); surely($gauge->n, 'unknown');
        is(COPY, '1'); surely(COPY, 'unknown'); surely(Meter::N, 'unknown');
        surely(both(), 'int'); surely($extra->n(), 'int');
    }`));

  it('follows try, catch and finally', () =>
    expectTypes(`function f(array $all) {
        $a = 1; try { extract($all); fail(); } catch (Exception) { surely($a, 'unknown'); }
        while (true) { try { $b = 1; break; } finally { $b = 2; } }
        surely($b, '2'); is($b, '2');
    }`));

  it('allows for the values that PHP converts', () =>
    expectTypes(`final class Rate { const float ONE = 1; public float $value; }
    function f(Rate $rate, string $text) {
        surely($rate->value = 1, 'unknown'); surely(Rate::ONE, 'float');
        surely((fn (): string => flip() ? 'a' : 1)(), 'string');
        $word = 'abc'; $word[0] = 'x'; surely($word, 'string');
        $none = false; $none[] = 1; surely($none, 'array{1}');
        [$letter] = $text; surely($letter, 'string|null');
        [$one] = [1]; surely($one, '1');
    }`));

  it('knows what `??` and `?->` skip', () =>
    expectTypes(`function f(?Disk $a, ?Disk $b) {
        $a ?? throw new Exception(); surely($a, 'Disk'); is($a, 'Disk');
        $n = 1; $b?->me($n = 2); surely($n, '1|2');
        $b ?? 1; is($b, 'Disk|null');
    }`));

  it('does not take a truthy value for true in a match', () =>
    expectTypes(
      `function f(?Disk $a) { match (true) { $a => 1, default => surely($a, 'Disk|null') }; }`,
    ));

  it("does not read a parent's private property", () =>
    expectTypes(`class Above { private int $n = 1; }
    class Below extends Above { function f() { surely($this->n, 'unknown'); } }`));

  it('walks a closure at the top of a file alone, unless it takes variables', () =>
    expectTypes(`flip(function (Disk $disk) { $a = $disk->get(); fn () => surely($a, 'string'); surely($b, 'unknown'); });
    $b = 1; $f = function () use ($b) { surely($b, '1'); };`));
});
