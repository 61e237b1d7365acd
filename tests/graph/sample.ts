/** A small project with every form of call. */
export const SHOP = {
  'composer.json': {},
  'src/Store.php': `<?php
namespace Shop\\Storage;
interface Store { function get(); }
trait Logs { function log() { return strlen('x'); } }
class Base { function flush() {} }
class Disk extends Base implements Store {
    use Logs { log as note; }
    function get() { return $this->get(); }
    static function open(): self { return new self(); }
    function unused() {}
}
`,
  'src/Cart.php': `<?php
namespace Shop\\Sales;
use Shop\\Storage\\{Disk, Store};
class Cart {
    function load(Store $store, ?Disk $disk, $anything, string $name) {
        $store->get();
        $disk?->flush();
        Disk::open()->note();
        array_map([$disk, 'get'], []);
        $later = Disk::open(...);
        $anything->get();
        $disk->$name();
        new \\ArrayObject();
        total();
    }
}
function total() { return fn () => Disk::open(); }
`,
  'index.php': `<?php
(new Shop\\Sales\\Cart())->load();
`,
};
