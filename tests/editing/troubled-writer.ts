/** Fixes a.php and b.php in a folder, and is killed or fails at some calls of one function. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { writeTogether } from '../../src/editing/write.ts';

const [root = '', name = '', numbers = '', trouble] = process.argv.slice(2);
const functions = fs as unknown as Record<string, (...values: unknown[]) => unknown>;
const original = functions[name];
let calls = 0;

functions[name] = (...values) => {
  if (!numbers.split(',').includes(String(++calls))) return original?.(...values);
  if (trouble === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error(trouble), { code: trouble });
};
syncBuiltinESMExports();

const writes = ['a.php', 'b.php'].map((path) => ({ path, before: 'old', after: 'new' }));
console.log(JSON.stringify(writeTogether(root, writes)));
