import { type Mention, mentionsIn } from '../../syntax/mentions.ts';
import { importKey } from '../../syntax/names.ts';
import type { Namespace, Statement, Use, UseItem } from '../../syntax/nodes.ts';
import type { PhpFile } from '../../syntax/php-file.ts';

/** A stretch of a file with one set of imports: a namespace, or a file that has none. */
export interface ImportBlock {
  namespace: Namespace | undefined;
  statements: readonly Statement[];
  uses: Use[];
  items: UseItem[];
  /** Lazy, since it parses every docblock. */
  readonly mentions: Mention[];
}

export function importBlocksOf(file: PhpFile): ImportBlock[] {
  const namespaces = file.root.statements.filter((statement) => statement.kind === 'namespace');
  let all: Mention[] | undefined;
  return (namespaces.length > 0 ? namespaces : [undefined]).map((namespace, index) => {
    const { statements } = namespace ?? file.root;
    const uses = statements.filter((statement) => statement.kind === 'use');
    const from = index === 0 ? 0 : (namespace?.start ?? 0);
    const to = namespaces[index + 1]?.start ?? file.text.length;
    let own: Mention[] | undefined;
    return {
      namespace,
      statements,
      uses,
      items: uses.flatMap((use) => use.items),
      get mentions() {
        all ??= mentionsIn(file);
        own ??= all.filter(({ start }) => start >= from && start < to);
        return own;
      },
    };
  });
}

/** An unused import is harmless, where a lost comment or `?>` is not. */
export function isRemovable(file: PhpFile, use: Use): boolean {
  return file.commentsIn(use).length === 0 && file.text[use.end - 1] === ';';
}

/** PHP refuses two imports of one name when it compiles the file, which the parser cannot see. */
export function countClashingImports(file: PhpFile): number {
  const clashes = importBlocksOf(file).map(
    ({ items }) => items.length - new Set(items.map(keyOfItem)).size,
  );
  return clashes.reduce((sum, count) => sum + count, 0);
}

export function keyOfItem(item: UseItem): string {
  return importKey(item.symbolKind, item.localName);
}
