import * as fs from 'node:fs';

export function removeQuietly(file: string): void {
  try {
    fs.rmSync(file);
  } catch {
    // The file does not exist, or we may not delete it. A later run will try again.
  }
}
