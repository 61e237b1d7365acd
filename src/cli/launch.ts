/**
 * Runs the command from V8's compiled code of an earlier run. Compiling it anew would take a third
 * of a short run, and before version 22 Node keeps no such code itself.
 */

import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { BUILD, CacheFile, growYoungHeapAtOnce, privateFolder } from '#project';

/** Saving takes time, but adds what this run compiled and earlier ones did not. */
const CHANCE_TO_SAVE_AGAIN = 0.1;
const KEPT_SCRIPTS = 16;

/** `file` holds one function, which the build has put around a CommonJS module. */
export function launch(file: string): Promise<void> {
  const cache = codeCache();
  const cachedData = cache?.read();
  const bytes = readFileSync(file);
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const script = new Script(source, { filename: file, cachedData });
  const require = createRequire(file);
  // Once a flag of V8 has changed, Node compiles its own modules anew, so the largest loads first.
  require('node:child_process');
  growYoungHeapAtOnce();
  process.on('exit', () => {
    const isUsable = cachedData && !script.cachedDataRejected;
    if (!isUsable || Math.random() < CHANCE_TO_SAVE_AGAIN)
      cache?.write([script.createCachedData()]);
  });
  // Nothing is left to flush by then, and Node need not take its heap apart.
  process.on('beforeExit', () => process.exit());
  const command = { exports: {} as { start(): Promise<void> } };
  script.runInThisContext()(command, require, file);
  return command.exports.start();
}

/** V8 compiles only what runs, so each command has its own for each choice of flags. */
function codeCache(): CacheFile | undefined {
  // What is kept there gets run, so it must not lie in the project.
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder();
  const [command, ...words] = process.argv.slice(2);
  const flags = new Set(words.flatMap((word) => /^--[a-z-]+/.exec(word) ?? []));
  const use = crc32([command, ...[...flags].sort()].join(' '));
  const name = [BUILD, process.version, process.arch, use].join('-');
  return folder === undefined ? undefined : new CacheFile(folder, name, KEPT_SCRIPTS);
}
