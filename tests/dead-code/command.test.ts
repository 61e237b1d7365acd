import { expect, test } from 'vitest';
import { projectWith, runPhplx } from '../cli/run-phplx.ts';

const CART = `<?php
namespace Shop;
class Cart
{
    const RATE = 2;
    public function total() { return $this->sum(); }
    private function sum() { return 1; }
    public function old() { return $this->tax(); }
    private function tax() { return self::RATE; }
}
`;

function shop(files: Record<string, string | object> = {}) {
  const main = '<?php\necho (new Shop\\Cart())->total();\n';
  return projectWith({ 'composer.json': {}, 'src/Cart.php': CART, 'main.php': main, ...files });
}

test('reports the first of a chain with the rest beneath it, having read the whole project', () => {
  const { status, stdout } = runPhplx(shop().root, ['dead-code', 'src', '--format', 'json']);
  expect(JSON.parse(stdout).findings).toMatchObject([
    {
      line: 8,
      fix: 'unsafe',
      message:
        'Shop\\Cart::old() is unused.\nSo Shop\\Cart::tax() is unused.\nSo Shop\\Cart::RATE is unused.',
    },
  ]);
  expect(status).toBe(1);
});

test('--why shows the path from an entry point, or the dead users', () => {
  const { root } = shop();
  expect(runPhplx(root, ['dead-code', '--why', 'Cart::sum']).stdout).toBe(
    `Shop\\Cart::sum() is alive.
  Entry point: code outside functions
    -> Shop\\Cart::total()  main.php:2
    -> Shop\\Cart::sum()  src/Cart.php:6
  Uses:
    Shop\\Cart::total()  src/Cart.php:6
`,
  );
  const { stdout } = runPhplx(root, ['dead-code', '--why', 'Shop\\Cart::RATE']);
  expect(stdout).toContain('Shop\\Cart::tax(), which is dead  src/Cart.php:9');
});

test('names what is wrong with a member or a provider', () => {
  const mistyped = runPhplx(shop().root, ['dead-code', '--why', 'Cart::totl']);
  expect(mistyped).toMatchObject({ status: 2, stderr: expect.stringContaining('"Cart::total"') });
  const rules = { 'dead-code/unused-member': { providers: { symphony: true } } };
  const { stderr } = runPhplx(shop({ 'phplx.json': { rules } }).root, ['dead-code']);
  expect(stderr).toContain('Did you mean "symfony"?');
});

test('a warm run sees a new use, even in a file that does not parse', () => {
  const project = shop();
  expect(runPhplx(project.root, ['dead-code']).stdout).toContain('old()');
  project.write('broken.php', '<?php $cart->old(;');
  expect(runPhplx(project.root, ['dead-code']).stdout).toBe('');
});

test("a custom pack's provider keeps a member alive, and its excluder discounts a use", () => {
  const pack = `import { definePack, defineUsageProvider } from 'phplx';
const hooks = defineUsageProvider({
  name: 'hooks',
  members: [{ name: ['old'] }],
  excludes: ({ path }) => path === 'main.php',
});
export default definePack({ name: 'shop', summary: 'Hooks.', rules: [], usageProviders: [hooks] });`;
  const { root } = shop({ 'shop.mjs': pack, 'phplx.json': { plugins: ['./shop.mjs'] } });
  const { stdout } = runPhplx(root, ['dead-code']);
  expect(stdout).toContain('total() is unused (uses discounted by hooks).');
  expect(stdout).not.toContain('old()');
});
