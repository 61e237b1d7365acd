/** The files that phplx writes beside a target and renames into place, or that a kill leaves. */
import * as fs from 'node:fs';
import { errorCode } from '#project';

const TEMPORARY_NAME = /(?:^|[/\\])\.phplx-(\d+)-\w+\.(?:tmp|journal)$/;
/** No write takes this long, so the id of its process has gone to another. */
const LONGEST_WRITE_MS = 10 * 60 * 1000;
const SAME_OWNER = -1;
let sequence = 0;

/** What a draft takes over from the file that it replaces. */
type Permissions = Partial<Pick<fs.Stats, 'mode' | 'uid' | 'gid'>>;

export function temporaryName(ending: 'tmp' | 'journal'): string {
  return `.phplx-${process.pid}-${Date.now().toString(36)}${sequence++}.${ending}`;
}

export function isTemporaryName(path: string): boolean {
  return TEMPORARY_NAME.test(path);
}

/** Ask before writing anything: in a container each run can have the id of the one before. */
export function isAbandoned(file: string): boolean {
  const pid = Number(TEMPORARY_NAME.exec(file)?.[1]);
  if (!pid) return false;
  if (pid === process.pid || !isRunning(pid)) return true;
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > LONGEST_WRITE_MS;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** A rename asks only the folder, so it would replace a file that its owner has protected. */
export function requireWritable(file: string): void {
  if ((fs.statSync(file).mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(file, fs.constants.W_OK);
}

export function writeTemporary(
  temporary: string,
  content: Buffer,
  { mode, uid, gid }: Permissions,
): void {
  // Until it has its mode, the draft of a private file must not be open to others.
  const descriptor = fs.openSync(temporary, 'wx', mode === undefined ? 0o666 : 0o600);
  try {
    fs.writeFileSync(descriptor, content);
    if (uid !== undefined && gid !== undefined) keepOwner(descriptor, uid, gid);
    if (mode !== undefined) fs.fchmodSync(descriptor, mode & 0o7777);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Only root can give a file away. Others can keep its group, through which a web server reads. */
function keepOwner(descriptor: number, uid: number, gid: number): void {
  for (const owner of [uid, SAME_OWNER]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      return;
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
    }
  }
}
