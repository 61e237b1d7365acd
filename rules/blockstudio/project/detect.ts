import type { Project } from '#project';

export function usesBlockstudio({ files, store }: Project): boolean {
  return files.some((path) => {
    if (path !== 'block.json' && !path.endsWith('/block.json')) return false;
    try {
      return hasBlockstudioKey(store.read(path) ?? '');
    } catch {
      return false;
    }
  });
}

/**
 * It searches the text and does not parse it, so that a file with a syntax error, or in UTF-16,
 * still switches the pack on and is reported.
 */
export function hasBlockstudioKey(bytes: string): boolean {
  return /["']blockstudio["']\s*:/.test(bytes.replaceAll('\0', ''));
}
