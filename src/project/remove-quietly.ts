import * as fs from 'node:fs';

export function removeQuietly(file: string): void {
  try {
    fs.rmSync(file);
  } catch {
    // It was never made, or the folder is closed to us; the next run tries again.
  }
}
