// Preloaded into the hook: kills it just before the step whose number is in KILL_AT. A step is a
// write, a rename or a copy in the repository, or a run of git that writes there.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';

let stepsLeft = Number(process.env.KILL_AT);

function watch(module, name, isStep) {
  const original = module[name];
  module[name] = (...parameters) => {
    if (isStep(...parameters) && --stepsLeft === 0) process.kill(process.pid, 'SIGKILL');
    return original(...parameters);
  };
}

const isOfTheProject = (file) => !String(file).startsWith(tmpdir()) && !/cache/.test(file);
for (const name of ['writeFileSync', 'renameSync', 'cpSync']) watch(fs, name, isOfTheProject);
watch(childProcess, 'spawnSync', (_git, [command]) => /hash-object|update-index/.test(command));
syncBuiltinESMExports();
