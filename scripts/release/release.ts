/** `npm run release`: builds all that would be published into release/. It publishes nothing. */
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { buildExecutable, nodeLicence } from './executable.ts';
import { copyRuntime } from './runtime.ts';

const { version, description, license } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const isWindows = process.platform === 'win32';
const platform = `${isWindows ? 'windows' : process.platform}-${process.arch}`;
const ending = isWindows ? '.exe' : '';

function composerPackage(name: string, manifest: object, notices: string): string {
  const folder = join('release/composer', name);
  fs.mkdirSync(join(folder, 'bin'), { recursive: true });
  fs.writeFileSync(
    join(folder, 'composer.json'),
    `${JSON.stringify({ name: `phplx/${name}`, version, license, ...manifest }, null, 4)}\n`,
  );
  fs.copyFileSync('LICENSE', join(folder, 'LICENSE'));
  fs.writeFileSync(join(folder, 'NOTICES.txt'), notices);
  return folder;
}

fs.rmSync('release', { recursive: true, force: true });
fs.mkdirSync('release');
// Packing runs the build.
execSync('npm pack --silent --pack-destination release', { stdio: 'inherit' });
const notices = fs.readFileSync('dist/NOTICES.txt', 'utf8');
const noticesWithNode = `${notices}\n${'-'.repeat(80)}\n\n${nodeLicence()}`;

const executable = `release/phplx-${platform}${ending}`;
buildExecutable(executable);
fs.copyFileSync('LICENSE', 'release/LICENSE');
fs.writeFileSync('release/NOTICES.txt', noticesWithNode);

const native = composerPackage(
  `phplx-${platform}`,
  { description: `The executable of phplx/phplx for ${platform}` },
  noticesWithNode,
);
fs.copyFileSync(executable, join(native, `bin/phplx${ending}`));

const suggest = { [`phplx/phplx-${platform}`]: `To run without Node on ${platform}` };
const main = composerPackage(
  'phplx',
  { description, require: { php: '>=7.2' }, bin: ['bin/phplx'], suggest },
  notices,
);
fs.copyFileSync('scripts/release/launcher.php', join(main, 'bin/phplx'));
fs.chmodSync(join(main, 'bin/phplx'), 0o755);
copyRuntime(join(main, 'runtime'), 'portable');

console.log(`Built release/: ${fs.readdirSync('release').join(', ')}`);
