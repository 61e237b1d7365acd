// npm runs this to build a checkout, also the clone that it makes to install from a git URL.
//
// For "npm install --global <git URL>", npm means to install the clone's dependencies first, but
// passes --global on. So the clone gets none, and a link to it, which will soon lead nowhere,
// replaces the folder that npm had made for the package and its dependencies. Both are put right.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';

const { env } = process;

function installDependencies(folder, choice) {
  const flags = ['--global=false', '--location=project', `--prefix=${folder}`, '--ignore-scripts'];
  execFileSync(process.execPath, [env.npm_execpath, 'ci', choice, ...flags], { stdio: 'inherit' });
}

function restoreGlobalFolder() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const folder = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  const isLink = fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || fs.realpathSync(folder) !== fs.realpathSync('.')) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  const manifests = ['package.json', 'package-lock.json'];
  for (const name of manifests) fs.copyFileSync(name, join(folder, name));
  installDependencies(folder, '--omit=dev');
  for (const name of manifests) fs.rmSync(join(folder, name));
}

// "npm install --global ." in a new clone installs no dependencies either.
if (!fs.existsSync('node_modules/esbuild')) {
  installDependencies('.', '--include=dev');
  // npm sets this variable while it prepares a clone of its own.
  if (env._PACOTE_NO_PREPARE_) restoreGlobalFolder();
}

await import('./build.js');
