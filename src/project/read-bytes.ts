import { closeSync, openSync, readSync } from 'node:fs';

/** Larger than nearly all source files. */
const buffer = Buffer.allocUnsafeSlow(256 * 1024);

/**
 * A file as a byte string. A cold run reads thousands, and `readFileSync` is slower,
 * since it asks for each file's size and makes a buffer for it.
 */
export function readBytes(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    const parts: string[] = [];
    for (;;) {
      const length = readSync(descriptor, buffer, 0, buffer.length, null);
      if (length === 0) return parts.join('');
      parts.push(buffer.toString('latin1', 0, length));
    }
  } finally {
    closeSync(descriptor);
  }
}
