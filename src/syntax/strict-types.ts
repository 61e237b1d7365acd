import { sameName } from './bytes.ts';
import type { PhpFile } from './php-file.ts';

/** Whether the file has `declare(strict_types=1)`, under which PHP converts no scalar argument. */
export function hasStrictTypes(file: PhpFile): boolean {
  return file
    .nodesOf('declare')
    .flatMap(({ directives }) => directives)
    .some(
      ({ name, value }) =>
        sameName(name.text, 'strict_types') && value.kind === 'int' && value.value === 1,
    );
}
