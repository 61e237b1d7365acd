/** What PHP and a project's own tests say about a folder. Each answer lists what works. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const LOADER = fileURLToPath(new URL('load.php', import.meta.url));
const FILES_PER_PROCESS = 500;

export function run(cwd: string, command: string, ...words: string[]) {
  const result = spawnSync(command, words, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (result.error) throw new Error(`${command} did not run: ${result.error.message}`);
  return result;
}

export function filesThatCompile(php: string, root: string, paths: string[]): string[] {
  const compiled: string[] = [];
  for (let start = 0; start < paths.length; start += FILES_PER_PROCESS) {
    const batch = paths.slice(start, start + FILES_PER_PROCESS);
    const lines = new Set(run(root, php, '-l', ...batch).stdout.split('\n'));
    compiled.push(...batch.filter((path) => lines.has(`No syntax errors detected in ${path}`)));
  }
  return compiled;
}

export function classesThatLoad(php: string, root: string): string[] {
  const { status, stdout, stderr } = run(root, php, '-d', 'memory_limit=-1', LOADER, root);
  if (status !== 0) throw new Error(`The classes of ${root} were not judged: ${stdout}${stderr}`);
  const outcomes: Record<string, boolean> = JSON.parse(stdout);
  return Object.keys(outcomes).filter((name) => outcomes[name]);
}

/** Each test with its outcome. The shell command gets the words as `$@`, and writes a JUnit report to the file `$JUNIT`. */
export function testOutcomes(command: string, root: string, ...words: string[]): string[] {
  const report = `${root}.junit.xml`;
  rmSync(report, { force: true });
  run(root, 'env', `JUNIT=${report}`, 'sh', '-c', command, 'sh', ...words);
  if (!existsSync(report)) return [];
  const cases = readFileSync(report, 'utf8').matchAll(
    /<testcase (name="[^"]*").*?( class="[^"]*")[^>]*?(?:\/>|>\s*<\/?(\w+))/gs,
  );
  return [...cases].map(([, name, owner, child = '']) => {
    const outcome = /^(?:error|failure|skipped|warning)$/.test(child) ? child : 'passed';
    return `${outcome} ${name}${owner}`;
  });
}
