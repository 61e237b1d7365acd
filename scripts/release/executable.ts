/** Builds a single executable application from the Node that runs this script. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { copyRuntime } from './runtime.ts';
import type { ArchiveEntry } from './unpack.ts';

/** Node's documentation gives this marker, which postject flips to say that a script is inside. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

export function buildExecutable(target: string): void {
  const work = fs.mkdtempSync(join(tmpdir(), 'phplx-release-'));
  const [runtime, main, blob, config] = ['runtime.gz', 'main.js', 'blob', 'sea.json'].map((name) =>
    join(work, name),
  ) as [string, string, string, string];
  try {
    copyRuntime(join(work, 'files'), 'native');
    const archive = archiveOf(join(work, 'files'));
    fs.writeFileSync(runtime, archive);
    const id = createHash('sha256').update(archive).digest('hex').slice(0, 16);
    buildSync({
      entryPoints: ['scripts/release/unpack.ts'],
      outfile: main,
      bundle: true,
      platform: 'node',
      define: { ARCHIVE_ID: JSON.stringify(id) },
    });
    fs.writeFileSync(
      config,
      JSON.stringify({
        main,
        output: blob,
        assets: { runtime },
        disableExperimentalSEAWarning: true,
      }),
    );
    execFileSync(process.execPath, ['--experimental-sea-config', config], { stdio: 'pipe' });
    inject(target, blob);
  } finally {
    fs.rmSync(work, { recursive: true });
  }
}

/** The licence of the Node inside, which its makers' builds keep beside `bin/`. */
export function nodeLicence(): string {
  const folder = dirname(fs.realpathSync(process.execPath));
  const file = [join(folder, 'LICENSE'), join(folder, '../LICENSE')].find((each) =>
    fs.existsSync(each),
  );
  return file
    ? fs.readFileSync(file, 'utf8')
    : `Node.js ${process.version} is under the MIT licence: https://github.com/nodejs/node/blob/${process.version}/LICENSE\n`;
}

function archiveOf(folder: string): Buffer {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const entries = paths.flatMap((path): ArchiveEntry[] => {
    const stats = fs.statSync(join(folder, path));
    return stats.isFile() ? [[path, stats.size, stats.mode & 0o755]] : [];
  });
  return gzipSync(
    Buffer.concat([
      Buffer.from(`${JSON.stringify(entries)}\n`),
      ...entries.map(([path]) => fs.readFileSync(join(folder, path))),
    ]),
  );
}

function inject(target: string, blob: string): void {
  const isMac = process.platform === 'darwin';
  fs.copyFileSync(process.execPath, target);
  fs.chmodSync(target, 0o755);
  if (isMac) execFileSync('codesign', ['--remove-signature', target]);
  const words = [
    target,
    'NODE_SEA_BLOB',
    blob,
    '--sentinel-fuse',
    FUSE,
    ...(isMac ? ['--macho-segment-name', 'NODE_SEA'] : []),
  ];
  execFileSync(process.execPath, ['node_modules/postject/dist/cli.js', ...words], {
    stdio: 'pipe',
  });
  if (isMac) execFileSync('codesign', ['--sign', '-', target]);
}
