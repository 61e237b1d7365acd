import * as fs from 'node:fs';
import { replaceFile } from '#editing';
import { UsageError } from '#project';
import { callsIn, withCalls } from './hook-script.ts';

const BACKUP_SUFFIX = '.before-phplx';
const SHELL_SHEBANG = /^#!\s*(?:\S*\/env\s+)?(?:\S*\/)?(?:ba|da|k|z|a)?sh(?: .*)?\n/;
const MADE_BY_PHPLX = '# Made by phplx.\n';
const EARLIER = `"$(dirname "$0")/pre-commit${BACKUP_SUFFIX}"`;
const RUN_EARLIER = `[ ! -x ${EARLIER} ] || exec ${EARLIER} "$@"\n`;
const INCLUDE_EARLIER = `[ ! -x ${EARLIER} ] || . ${EARLIER}\n`;

/**
 * A pre-commit hook. A shell script takes phplx's lines in place. Any other hook, and a link to a
 * script that is kept elsewhere, moves aside for a script that goes on to run it.
 */
export class HookFile {
  constructor(
    readonly path: string,
    /** It is handed to a shell, whatever its first line and its mode. */
    private readonly isRunByShell: boolean,
  ) {}

  get calls(): string[] {
    return this.isEditableScript ? callsIn(this.read()) : [];
  }

  /** Says whether that changed anything. */
  setCalls(calls: readonly string[]): boolean {
    const before = this.isEditableScript ? this.read() : undefined;
    const after = withCalls(before ?? this.moveExistingAside(), calls);
    if (after === before) return false;
    if (isBareWrapper(after)) this.restoreEarlier();
    else if (before === undefined) this.writeWrapper(after);
    else this.write(after, fs.statSync(this.path).mode);
    return true;
  }

  /** A script that is not executable is switched off, and must stay so. */
  private get isEditableScript(): boolean {
    const stats = fs.lstatSync(this.path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return false;
    const isOn = (stats.mode & 0o100) !== 0 || process.platform === 'win32';
    return this.isRunByShell || (isOn && SHELL_SHEBANG.test(this.read()));
  }

  /** Moves an earlier hook aside, and gives the script that takes its place. */
  private moveExistingAside(): string {
    const earlier = fs.existsSync(this.path) ? this.read() : '';
    if (isPresent(this.path)) {
      if (isPresent(this.path + BACKUP_SUFFIX)) {
        throw new UsageError(
          `${this.path}${BACKUP_SUFFIX} is in the way. Remove it, then install again.`,
        );
      }
      fs.renameSync(this.path, this.path + BACKUP_SUFFIX);
    }
    // One script may serve as many hooks, and go by the name under which it was started.
    const needsItsName = /\bbasename\b|\$\{0##/.test(earlier) && !/readlink|realpath/.test(earlier);
    const shebang = needsItsName && SHELL_SHEBANG.exec(earlier)?.[0];
    if (shebang) return shebang + MADE_BY_PHPLX + INCLUDE_EARLIER;
    return `#!/bin/sh\n${MADE_BY_PHPLX}${isPresent(this.path + BACKUP_SUFFIX) ? RUN_EARLIER : ''}`;
  }

  private restoreEarlier(): void {
    if (isPresent(this.path + BACKUP_SUFFIX)) fs.renameSync(this.path + BACKUP_SUFFIX, this.path);
    else fs.rmSync(this.path);
  }

  private read(): string {
    return fs.readFileSync(this.path, 'latin1');
  }

  private write(script: string, mode: number): void {
    replaceFile(this.path, Buffer.from(script, 'latin1'), mode);
  }

  /** If it cannot be written, the hook that made room for it must not stay switched off. */
  private writeWrapper(script: string): void {
    try {
      this.write(script, 0o755);
    } catch (error) {
      if (isPresent(this.path + BACKUP_SUFFIX)) this.restoreEarlier();
      throw error;
    }
  }
}

function isBareWrapper(script: string): boolean {
  const body = script.replace(SHELL_SHEBANG, '');
  return ['', RUN_EARLIER, INCLUDE_EARLIER].some((rest) => body === MADE_BY_PHPLX + rest);
}

/** Also true of a link that leads nowhere. */
function isPresent(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
