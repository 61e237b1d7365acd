import { test } from 'vitest';
import { expectTypes } from './expect-types.ts';

test('assignment and reassignment', () =>
  expectTypes(`
    function f(Store $a) {
        is($a, 'Store'); $a = new Disk(); is($a, 'Disk');
        $b = $c = 1.5; is($b, '1.5'); $b .= 'x'; is($b, 'string');
        $n = 1; $n++; is($n, 'int'); is(clone $a, 'Disk'); is($nothing, 'unknown');
    }
  `));

test('branches join', () =>
  expectTypes(`
    function f(?Disk $d) {
        if (flip()) { $a = new Disk(); } elseif (flip()) { $a = new Cloud(); } else { $a = null; }
        is($a, 'Disk|Cloud|null');
        is(flip() ? new Disk() : 'x', "Disk|'x'"); is($d ?? new Cloud(), 'Disk|Cloud'); is($d ?: 0, 'Disk|0');
        $d ??= new Ssd(); is($d, 'Disk');
    }
  `));

test('early exits and never', () =>
  expectTypes(`
    function a(?Disk $d) { if (!$d) { return; } is($d, 'Disk'); }
    function b(?Disk $d) { if ($d === null) { fail(); } is($d, 'Disk'); }
    function c(?Disk $d) { $d || throw new Exception(); is($d, 'Disk'); }
    function d(?Disk $d) { is($d ?? throw new Exception(), 'Disk'); }
    function e(?Disk $d) { while (flip()) { if (null == $d) { continue; } is($d, 'Disk'); } }
  `));

test('instanceof', () =>
  expectTypes(`
    function f(Store $s, Disk|Cloud $u, $any) {
        if ($s instanceof Disk) { is($s, 'Disk'); } else { is($s, 'Store'); }
        is($s, 'Store');
        if (!($u instanceof Disk)) { is($u, 'Cloud'); }
        if ($s instanceof Countable) { is($s, 'Store&Countable'); }
        if ($any instanceof Disk || $any instanceof Cloud) { is($any, 'Disk|Cloud'); }
        is($any, 'unknown');
        $s instanceof Disk && is($s, 'Disk');
        if ($s::class === Cloud::class) { is($s, 'Cloud'); }
        if (is_a($any, Disk::class)) { is($any, 'Disk'); }
        assert($s instanceof Ssd); is($s, 'Ssd'); surely($s, 'Store');
    }
  `));

test('checks of null and of kind', () =>
  expectTypes(`
    function f(Disk|string|array|null $v, ?Disk $d) {
        if (is_string($v)) { is($v, 'string'); } elseif (is_array($v)) { is($v, 'array'); }
        elseif (!is_null($v)) { is($v, 'Disk'); }
        if (isset($d)) { is($d, 'Disk'); }
        if (!empty($d->spare)) { is($d, 'Disk'); is($d->spare, 'Disk'); }
        if ($d?->spare !== null) { is($d, 'Disk'); }
        is($d?->get(), 'string|null');
        if (($e = $d) !== null) { is($e, 'Disk'); }
    }
  `));

test('match and switch', () =>
  expectTypes(`
    function f(Disk|Cloud|null $s, Suit $suit) {
        is(match (true) { $s instanceof Disk => $s, $s === null => 0, default => is($s, 'Cloud') ? 1 : 1 }, 'Disk|0|1');
        match ($suit) { Suit::Hearts => is($suit, 'Suit::Hearts'), default => is($suit, 'Suit::Spades') };
        switch (rand()) { case 1: $a = 1; case 2: $b = 'x'; break; case 3: return; default: $b = 'y'; }
        is($b, "'y'|'x'");
    }
  `));

test('loops', () =>
  expectTypes(`
    function a() { $last = null; while (flip()) { is($last, 'null|Disk'); $last = new Disk(); } is($last, 'null|Disk'); }
    function b() { $all = []; for ($i = 0; $i < 3; $i++) { $all[] = new Disk(); is($i, 'int'); } is($all, 'list<Disk>'); }
    function c(Disk $d) { while ($d->spare) { $d = $d->spare; } is($d, 'Disk'); }
    function d() { while (true) { if (flip()) { $r = new Disk(); break; } } is($r, 'Disk'); }
    function e() { $a = 1; do { $a = [$a]; } while (flip()); is($a, 'array{unknown}'); }
    function g() { $r = 0; foreach ([1] as $x) { while (flip()) { $r = 'in'; break 2; } } is($r, "'in'|0"); }
    function h() { $a = new Disk(); again: is($a, 'unknown'); $a = new Cloud(); goto again; }
  `));

test('foreach and destructuring', () =>
  expectTypes(`
    /** @param array<string, Disk> $all
     * @param list<array{Disk, int}> $pairs */
    function f(array $all, array $pairs) {
        foreach ($all as $key => $disk) { is($key, 'string'); is($disk, 'Disk'); surely($disk, 'mixed'); }
        foreach ($pairs as [$first, $count]) { is($first, 'Disk'); is($count, 'int'); }
        ['a' => $a, 'b' => [, $b]] = ['a' => new Cloud(), 'b' => [1, 2]]; is($a, 'Cloud'); is($b, '2');
        is([...$pairs[0], 3], 'array{Disk, int, 3}');
    }
  `));

test('try and catch', () =>
  expectTypes(`
    function f() {
        $a = null;
        try { $a = new Disk(); flip(); $a = new Cloud(); }
        catch (TypeError | ValueError $e) { is($e, 'TypeError|ValueError'); is($a, 'null|Disk|Cloud'); return; }
        finally { is($a, 'null|Disk|Cloud'); }
        is($a, 'Cloud');
    }
  `));

test('closures and arrow functions', () =>
  expectTypes(`
    function f(Disk $d, Cloud $other) {
        $make = function () use ($d) { is($d, 'Disk'); is($other, 'unknown'); return $d; };
        $d = 1;
        is($make(), 'Disk'); is((fn () => $other)(), 'Cloud'); is((strlen(...))('a'), 'int');
        is((function () { yield new Disk(); })()->current(), 'Disk');
    }
  `));

test('references', () =>
  expectTypes(`
    function fill(?Disk &$out) {}
    function f() {
        $a = new Disk(); $b = &$a; $b = new Cloud(); is($a, 'Cloud');
        unset($b); $b = 1; is($a, 'Cloud');
        $c = new Disk(); $set = function () use (&$c) { $c = new Cloud(); }; $c = new Disk(); $set(); is($c, 'unknown');
        $e = 'x'; fill($e); is($e, 'Disk|null'); surely($e, 'unknown');
        $g = 'x'; $h = 'y'; if (flip()) { $h = &$g; } $h = 1; is($g, "'x'|1");
        $i = new Disk(); missing($i); is($i, 'Disk'); surely($i, 'unknown');
    }
  `));

test('static, self and $this', () =>
  expectTypes(`
    class Raid extends Disk {
        private Store $store;
        static function make(): static { is(new static(), 'static(Raid)'); is(new self(), 'Raid'); is($this, 'unknown'); }
        function run() {
            is($this, 'static(Raid)'); is(parent::me(), 'static(Raid)'); is(static::class, 'class-string<static(Raid)>');
            $this->store = new Cloud(); is($this->store, 'Cloud'); surely($this->store, 'Store');
            $this->reset(); is($this->store, 'Store');
        }
        function reset(): void {}
    }
    class Mirror extends Raid {}
    is(Mirror::make(), 'Mirror'); is((new Ssd())->me(), 'Ssd');
  `));

test('enums, literals and class names', () =>
  expectTypes(`
    class Names { const STORE = Disk::class; const ALL = ['a' => self::STORE]; }
    function f(Suit $suit) {
        is(Suit::Hearts->value, "'H'"); is($suit->value, 'string'); is(Suit::from('H'), 'Suit');
        is(Suit::tryFrom('H'), 'Suit|null'); is(Suit::cases(), 'list<Suit>');
        $class = Names::ALL['a']; is(new $class(), 'Disk'); $text = 'Cloud'; is(new $text(), 'Cloud');
        $event = flip() ? 'Open' : 'Close'; is("on$event", "'onOpen'|'onClose'");
    }
  `));

test('very long expressions end', () =>
  expectTypes(`
    function f(Disk $d) {
      $text = ${Array(5000).fill('$d->get()').join(' . ')};
      $chain = $d${'->me()'.repeat(5000)};
      $a = 1; ${'$a = [$a, $a]; '.repeat(60)}
      is($text, 'string'); is($d, 'Disk');
    }
  `));
