import { posix } from 'node:path';
import type { FileStore } from './file-store.ts';

/** Another store, with other text for some files: an editor's buffers, or fixes that are not written yet. */
export class OverlayStore implements FileStore {
  /** A file of `texts` need not exist in `base`. */
  constructor(
    private readonly base: FileStore,
    private readonly texts: ReadonlyMap<string, string>,
  ) {}

  get unreadableFolders(): FileStore['unreadableFolders'] {
    return this.base.unreadableFolders;
  }

  get submodules(): FileStore['submodules'] {
    return this.base.submodules;
  }

  get notCheckedOut(): FileStore['notCheckedOut'] {
    return this.base.notCheckedOut;
  }

  get unavailable(): FileStore['unavailable'] {
    return this.base.unavailable;
  }

  list(): readonly string[] {
    const files = this.base.list();
    const added = [...this.texts.keys()].filter((path) => !files.includes(path));
    return added.length === 0 ? files : [...files, ...added].sort();
  }

  read(path: string): string | undefined {
    return this.texts.get(path) ?? this.base.read(path);
  }

  resolveFile(path: string): string | undefined {
    return this.texts.has(path) ? path : this.base.resolveFile(path);
  }

  stamp(path: string): string | undefined {
    const stamp = this.texts.has(path) ? undefined : this.base.stamp(path);
    const isFile = stamp !== undefined && this.base.resolveFile(path) !== undefined;
    return isFile || this.namesIn(path).length === 0 ? stamp : undefined;
  }

  entries(folder: string): string[] {
    return [...new Set([...this.base.entries(folder), ...this.namesIn(folder)])];
  }

  private namesIn(folder: string): string[] {
    return [...this.texts.keys()].flatMap((path) =>
      posix.dirname(path) === (folder || '.') ? posix.basename(path) : [],
    );
  }
}
