import { test } from 'vitest';
import { expectTypes } from './expect-types.ts';

test('collections, shapes, callables and compound types', () =>
  expectTypes(`
    /**
     * @param Disk[] $a
     * @param array{disk: Disk, spare?: Cloud} $shape
     * @param callable(int): Disk $make
     * @param (Store&Countable)|null $both
     * @param ArrayObject|Disk[] $old
     * @param iterable<int, Cloud> $each
     */
    function f($a, array $shape, callable $make, $both, ArrayObject $old, iterable $each) {
        is($a[0], 'Disk'); is($shape['spare'], 'Cloud'); is($make(1), 'Disk'); is($both?->count(), 'int|null');
        foreach ($old as $disk) { is($disk, 'Disk'); }
        foreach ($each as $cloud) { is($cloud, 'Cloud'); }
    }
  `));

test("PHP's own type wins over a docblock that contradicts it or says less", () =>
  expectTypes(`
    /** @param Cloud $a
     * @param Store $b
     * @param Ssd $c */
    function f(Disk $a, Disk $b, ?Disk $c) { is($a, 'Disk'); is($b, 'Disk'); is($c, 'Ssd|null'); surely($c, 'Disk|null'); }
  `));

test('generic classes', () =>
  expectTypes(`
    /** @template T of Store */
    interface Shelf { /** @return T */ function first(); }
    /** @template U of Store
     * @implements Shelf<U> */
    class Rack implements Shelf {
        /** @param U $item */ function __construct(public $item) {}
        function first() { is($this->item, 'U'); is($this->item->get(), 'string'); }
    }
    /** @extends Rack<Cloud> */ class CloudRack extends Rack {}
    /** @template V */ trait Holds { /** @return list<V> */ function all() {} }
    class Bag { /** @use Holds<Disk> */ use Holds; }
    function f(CloudRack $clouds, Rack $any, Bag $bag) {
        is(new Rack(new Disk()), 'Rack<Disk>'); is((new Rack(new Disk()))->first(), 'Disk');
        is($clouds->first(), 'Cloud'); is($clouds->item, 'Cloud'); is($any->first(), 'Store'); is($bag->all(), 'list<Disk>');
    }
  `));

test('generic functions', () =>
  expectTypes(`
    /** @template T of object
     * @param class-string<T> $class
     * @return T */
    function make(string $class): object {}
    /** @template T
     * @template D = null
     * @param iterable<T> $items
     * @param D|(Closure(): D) $default
     * @return T|D */
    function first(iterable $items, $default = null) {}
    function f(string $name) {
        is(make(Disk::class), 'Disk'); is(make(class: Cloud::class), 'Cloud'); is(make($name), 'object');
        surely(make(Disk::class), 'object');
        is(first([new Disk()]), 'Disk|null'); is(first([new Disk()], fn () => new Cloud()), 'Disk|Cloud');
    }
  `));

test('conditional returns', () =>
  expectTypes(`
    /** @return ($id is null ? list<Disk> : Disk) */
    function find(?int $id = null): array|Disk {}
    /** @template T
     * @param T $value
     * @return (T is not string ? Cloud : Disk) */
    function pick($value) {}
    function f(?int $id) { is(find(), 'list<Disk>'); is(find(1), 'Disk'); is(find($id), 'list<Disk>|Disk'); is(pick('a'), 'Disk'); }
  `));

test('inline @var and @param-out', () =>
  expectTypes(`
    /** @param-out Disk $out */
    function open(&$out) {}
    function f($raw, $other) {
        /** @var Disk $a */
        $a = $raw; is($a, 'Disk'); surely($a, 'unknown');
        /** @var Cloud */
        $b = $raw; is($b, 'Cloud');
        /* @var Ssd $other */
        is($other, 'Ssd');
        /** @var Disk $item */
        foreach ($raw as $item) { is($item, 'Disk'); }
        open($handle); is($handle, 'Disk');
    }
  `));

test('magic members', () =>
  expectTypes(`
    /** @property Disk $disk
     * @property-read Cloud $cloud
     * @method Ssd fast(int $size)
     * @method static static boot()
     * @mixin Disk */
    class Facade {}
    class Front extends Facade {}
    function f(Front $f) {
        is($f->disk, 'Disk'); is($f->cloud, 'Cloud'); is($f->fast(1), 'Ssd'); is(Front::boot(), 'Front');
        is($f->get(), 'string'); is($f->spare, 'Disk|null'); surely($f->disk, 'unknown');
    }
  `));

test('assertions', () =>
  expectTypes(`
    /** @template T
     * @param class-string<T> $class
     * @phpstan-assert T $value */
    function check($value, string $class) {}
    /** @psalm-assert-if-true Disk $store */ function isDisk($store): bool {}
    /** @psalm-assert !null $value */ function present($value) {}
    /** @phpstan-assert true $condition */ function ensure($condition) {}
    class Slot { public ?Disk $disk; /** @phpstan-assert-if-true !null $this->disk */ function isFull(): bool {} }
    function f($a, Disk|Cloud $b, ?Disk $c, Store $d, Slot $slot) {
        check($a, Cloud::class); is($a, 'Cloud');
        if (isDisk($b)) { is($b, 'Disk'); } else { is($b, 'Cloud'); }
        present($c); is($c, 'Disk'); ensure($d instanceof Ssd); is($d, 'Ssd');
        if ($slot->isFull()) { is($slot->disk, 'Disk'); }
    }
  `));

test('aliases, also imported and recursive', () =>
  expectTypes(`
    /** @phpstan-type Row array{disk: Disk}
     * @psalm-type Tree = array{disk: Disk, children: list<Tree>} */
    class Table { /** @return Tree */ function tree() {} }
    /** @phpstan-import-type Row from Table as Line */
    class Report { /** @param Line $line */ function f($line, Table $t) { is($line['disk'], 'Disk'); is($t->tree()['disk'], 'Disk'); } }
  `));

test('prefixed tags win', () =>
  expectTypes(`
    /** @return Store
     * @psalm-return Disk */
    function a() {}
    /** @phpstan-return Ssd
     * @psalm-return Disk */
    function b() {}
    is(a(), 'Disk'); is(b(), 'Ssd');
  `));

test('docblocks are inherited tag by tag, with parameters by position', () =>
  expectTypes(`
    interface Loader {
        /** @param Cloud $second
         * @param list<Disk> $first
         * @return ($first is non-empty-list ? Disk : null) */
        function load($first, $second);
    }
    class Base { /** @var Disk */ protected $disk; }
    class FileLoader extends Base implements Loader {
        protected $disk;
        /** @param Store $b */
        function load($a, $b) { is($a, 'list<Disk>'); is($b, 'Store'); is($this->disk, 'Disk'); }
    }
    is((new FileLoader())->load([new Disk()], 1), 'Disk');
  `));

test('array functions keep elements, and type their callbacks', () =>
  expectTypes(`
    /** @param list<Disk> $all
     * @param array<string, ?Cloud> $byName */
    function f(array $all, array $byName) {
        is(array_map(fn ($disk) => is($disk, 'Disk') ? $disk->spare : null, $all), 'list<Disk|null>');
        is(array_filter($byName), 'array<string, Cloud>'); is(array_values($byName), 'list<Cloud|null>');
        is(array_keys($byName), 'list<string>'); is(array_merge($all, [new Cloud()]), 'array<int, Disk|Cloud>');
        usort($all, fn ($a, $b) => is($b, 'Disk')); is($all, 'list<Disk>');
        is(array_pop($all), 'Disk|null'); is(end($all), 'Disk|false'); is($all, 'list<Disk>');
        is(iterator_to_array(new ArrayIterator($all)), 'array<Disk>');
    }
  `));

test('generics that lead back to themselves end', () =>
  expectTypes(`
    /** @template T of Node<T>
     * @mixin Node<Node<T>>
     * @implements IteratorAggregate<int, static> */
    class Node implements IteratorAggregate { /** @return Node<Node<T>> */ function wrap() {} }
    function f(Node $n) { while (flip()) { $n = $n->wrap(); } is($n->missing(), 'unknown'); }
  `));

test('a pack can supply types', () => {
  const disk = { kind: 'object', name: 'Disk', arguments: [] };
  const provider = {
    stubs: { stubbed: ['@return Cloud'] },
    returnType: (call) => (call.callee?.text === 'service' ? disk : undefined),
    closureThis: () => disk,
    variables: () => new Map([['page', disk]]),
  };
  return expectTypes(
    `function stubbed() {}
    is($page, 'Disk'); is(service(), 'Disk'); surely(service(), 'unknown'); is(stubbed(), 'Cloud');
    $test = function () { is($this, 'Disk'); };`,
    [provider],
  );
});
