import { runPhplx } from '../cli/run-phplx.ts';

export const PHP_83 = { require: { php: '^8.3' } };

/** A class whose `count()` lacks `#[\Override]`. */
export function counter(name = 'Counter'): string {
  return `<?php\n\nfinal class ${name} implements Countable\n{\n    public function count(): int { return 0; }\n}\n`;
}

export const CHILD =
  '<?php\n\nfinal class Child extends Lib\\Base\n{\n    public function run() {}\n}\n';

/** What Composer leaves in a vendor folder for one class, `Lib\Base`. */
export function installed(vendor: string, members = 'public function run() {}') {
  return {
    [`${vendor}/composer/autoload_psr4.php`]:
      "<?php return ['Lib\\\\' => [dirname(__DIR__) . '/acme/lib']];",
    [`${vendor}/acme/lib/Base.php`]: `<?php namespace Lib; class Base { ${members} }`,
  };
}

/** The files in which `phplx check` has findings. */
export function reported(cwd: string, words: string[] = [], env: NodeJS.ProcessEnv = {}): string[] {
  const { stdout, stderr } = runPhplx(cwd, ['check', '--format=json', ...words], { env });
  if (stdout === '') throw new Error(stderr);
  return JSON.parse(stdout).findings.map(({ file }) => file);
}
