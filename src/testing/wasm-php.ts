/** Real PHP as WebAssembly, for a machine whose own is missing or too old. */

import { loadPHPRuntime, PHP } from '@php-wasm/universal';
import { importModule } from '#syntax';

interface PhpPackage {
  getPHPLoaderModule(): Promise<Parameters<typeof loadPHPRuntime>[0]>;
}

/** `specifier` names one of the `@php-wasm/node-8-N` packages. */
export async function startPhp(specifier = '@php-wasm/node-8-5'): Promise<PHP> {
  const { getPHPLoaderModule } = await importModule<PhpPackage>(specifier);
  return new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
}

/** All that a script prints, also when it dies. */
export async function runPhp(php: PHP, code: string): Promise<string> {
  const response = await php.runStream({ code });
  return await response.stdoutText;
}

/** Each request leaks file descriptors, and an instance aborts at about its two thousandth. */
const REQUESTS_PER_INSTANCE = 1500;

/** Runs any number of scripts, one after another, on as few instances as will last. */
export class PhpRunner {
  private instance: Promise<PHP> | undefined;
  private requests = 0;
  private queue: Promise<unknown> = Promise.resolve();

  /** `prepare` puts in place the files that the script needs. */
  run(code: string, prepare?: (php: PHP) => void): Promise<string> {
    const printed = this.queue.then(async () => {
      const php = await this.take();
      prepare?.(php);
      return runPhp(php, code);
    });
    // One script that crashes PHP must not fail all that come after it.
    this.queue = printed.catch(() => {
      this.instance = undefined;
    });
    return printed;
  }

  private take(): Promise<PHP> {
    if (++this.requests % REQUESTS_PER_INSTANCE === 0) this.instance = undefined;
    this.instance ??= startPhp();
    return this.instance;
  }
}
