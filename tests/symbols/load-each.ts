import type { Php } from '../../src/testing/php.ts';

const LOADED = 'loaded';

/** A fatal error ends a process, and a fork costs a tenth of starting PHP. */
const inForks = (folder: string, count: number) => `<?php
  if (!function_exists('pcntl_fork')) exit;
  for ($index = 0; $index < ${count}; $index++) {
      $child = pcntl_fork();
      if ($child === 0) { require "${folder}/$index.php"; exit('${LOADED}'); }
      pcntl_waitpid($child, $status);
      echo "\\0";
  }`;

/** Few enough for one run of PHP to end in time. */
const BATCH = 200;

/** For each program, whether PHP loads it. */
export async function loadEach(php: Php, programs: string[]): Promise<boolean[]> {
  const outputs: string[] = [];
  for (let start = 0; start < programs.length; start += BATCH)
    outputs.push(...(await outputsOf(php, programs.slice(start, start + BATCH))));
  return outputs.map((output) => output.endsWith(LOADED));
}

async function outputsOf(php: Php, programs: string[]): Promise<string[]> {
  const files = new Map(programs.map((code, index) => [`${index}.php`, code]));
  const printed = await php.run(files, (folder) => inForks(folder, programs.length));
  const forked = printed.split('\0').slice(0, -1);
  if (forked.length === programs.length) return forked;
  const outputs: string[] = [];
  for (const code of programs)
    outputs.push(await php.run(new Map(), () => `${code}\necho '${LOADED}';`));
  return outputs;
}
