/**
 * The script inside the standalone executable. Threads, plug-ins and prettier need real files, so the
 * first run unpacks them into the user's cache folder, and every run starts phplx from there.
 */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { getRawAsset } from 'node:sea';
import { gunzipSync } from 'node:zlib';
import { privateFolder, userCacheFolder } from '../../src/project/private-folder.ts';

/** A hash of the archive, defined by executable.ts. */
declare const ARCHIVE_ID: string;

export type ArchiveEntry = [path: string, size: number, mode: number];

/** The archive is a line of JSON that lists the files, and then their bytes. */
function unpack(folder: string): void {
  const archive = gunzipSync(getRawAsset('runtime') as ArrayBuffer);
  let offset = archive.indexOf('\n') + 1;
  const entries: ArchiveEntry[] = JSON.parse(archive.toString('utf8', 0, offset));
  fs.mkdirSync(dirname(folder), { recursive: true, mode: 0o700 });
  const temporary = fs.mkdtempSync(`${folder}-`);
  try {
    for (const [path, size, mode] of entries) {
      fs.mkdirSync(dirname(join(temporary, path)), { recursive: true });
      fs.writeFileSync(join(temporary, path), archive.subarray(offset, offset + size), { mode });
      offset += size;
    }
    fs.renameSync(temporary, folder);
  } finally {
    fs.rmSync(temporary, { recursive: true, force: true });
  }
}

function launcherIn(parent: string | undefined): string | undefined {
  if (!parent) return undefined;
  const folder = join(parent, `runtime-${ARCHIVE_ID}`);
  const launcher = join(folder, 'bin/phplx.js');
  try {
    if (!fs.existsSync(launcher)) unpack(folder);
  } catch {
    // Another run may have unpacked it meanwhile. If not, the next folder is tried.
  }
  return fs.existsSync(launcher) ? launcher : undefined;
}

const launcher = launcherIn(userCacheFolder()) ?? launcherIn(privateFolder());
if (launcher) {
  // `phplx hook install` records this, and the shell may have found the executable on the PATH.
  process.argv[1] = process.execPath;
  createRequire(launcher)(launcher);
} else {
  process.stderr.write(
    'error: phplx cannot unpack itself. Set XDG_CACHE_HOME to a folder that you may write to.\n',
  );
  process.exitCode = 2;
}
