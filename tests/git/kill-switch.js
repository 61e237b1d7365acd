// Preloaded into the hook: kills it just before the step whose number is in KILL_AT. A step is a
// call that may change a file or that starts git, from the first write in the temporary folder on.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const STEPS = [
  [fs, ['writeFileSync', 'renameSync', 'rmSync', 'cpSync']],
  [childProcess, ['spawnSync']],
];
let stepsLeft = Number(process.env.KILL_AT);
let isSaving = false;

function before(module, name, action) {
  const original = module[name];
  module[name] = (...parameters) => {
    action();
    return original(...parameters);
  };
}

before(fs, 'mkdtempSync', () => {
  isSaving = true;
});
for (const [module, names] of STEPS) {
  for (const name of names) {
    before(module, name, () => {
      if (isSaving && --stepsLeft === 0) process.kill(process.pid, 'SIGKILL');
    });
  }
}
syncBuiltinESMExports();
