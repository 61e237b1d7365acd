import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';
import { parseJsonValue } from '#formats';
import { causeOf, isRecord, type Project } from '#project';
import {
  formatPhpVersion,
  isSameCode,
  type PhpFile,
  parseDialect,
  prettierOptionsFor,
  printFile,
  toBytes,
  toText,
} from '#syntax';

const PRETTIER_CONFIG = /(?:^|\/)(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/;

/** Prettier without its PHP plug-in is there for scripts and styles, and trying it on each file is slow. */
export function hasPrettierConfig({ files, store }: Project): boolean {
  const bytes = store.read('package.json') ?? '{}';
  const parsed = parseJsonValue('package.json', bytes);
  const manifest = parsed.kind === 'value' && isRecord(parsed.value) ? parsed.value : {};
  const installsPrettier = [manifest.dependencies, manifest.devDependencies].some(
    (packages) => isRecord(packages) && 'prettier' in packages,
  );
  if (installsPrettier && !bytes.includes('plugin-php')) return false;
  return files.some((path) => PRETTIER_CONFIG.test(path)) || isRecord(manifest.prettier);
}

/**
 * The whole file as prettier-php prints it, or the reason why not. With `onlyIfClean`, gives nothing
 * unless the project's own settings leave that earlier text of the file as it is.
 */
export async function reformat(
  project: Project,
  file: PhpFile,
  onlyIfClean?: string,
): Promise<PhpFile | { reason: string } | undefined> {
  try {
    const settings = await prettierOptionsFor(
      join(project.root, file.path),
      join(project.root, '.prettierignore'),
    );
    const options = {
      endOfLine: 'auto' as const,
      phpVersion: formatPhpVersion(project.phpVersionOf(file.path)),
      ...settings,
    };
    const print = async (bytes: string) => toBytes(await printFile(toText(bytes), options));
    if (onlyIfClean !== undefined && (!settings || (await print(onlyIfClean)) !== onlyIfClean))
      return undefined;
    if (!isUtf8(Buffer.from(file.text, 'latin1'))) return { reason: 'it is not in UTF-8' };
    const result = parseDialect(file.path, await print(file.text), file.dialect);
    return isSameCode(file, result)
      ? result
      : { reason: 'prettier-php would change its code or its comments' };
  } catch (error) {
    if (onlyIfClean !== undefined) return undefined;
    return { reason: `prettier-php failed on it (${causeOf(error).split('\n')[0]})` };
  }
}
