/** Real PHP as WebAssembly, so that tests need only Node. */
import { loadPHPRuntime, PHP } from '@php-wasm/universal';

interface PhpPackage {
  getPHPLoaderModule(): Promise<Parameters<typeof loadPHPRuntime>[0]>;
}

/** `specifier` names one of the `@php-wasm/node-8-N` packages. */
export async function startPhp(specifier = '@php-wasm/node-8-5'): Promise<PHP> {
  const { getPHPLoaderModule }: PhpPackage = await import(specifier);
  return new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
}

/** All that a script prints, also when it dies. */
export async function runPhp(php: PHP, code: string): Promise<string> {
  const response = await php.runStream({ code });
  return await response.stdoutText;
}
