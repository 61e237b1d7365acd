import {
  importKey,
  type NameReference,
  type Namespace,
  nameReferencesIn,
  type PhpFile,
  type Range,
  type Statement,
  type Use,
  type UseItem,
} from '#syntax';

/** A stretch of a file with one set of imports: a namespace, or a file that has none. */
export class ImportBlock {
  readonly statements: readonly Statement[];
  readonly uses: Use[];
  readonly items: UseItem[];
  private ownMentions: NameReference[] | undefined;

  constructor(
    private readonly file: PhpFile,
    readonly namespace: Namespace | undefined,
    private readonly range: Range,
  ) {
    this.statements = (namespace ?? file.root).statements;
    this.uses = this.statements.filter((statement) => statement.kind === 'use');
    this.items = this.uses.flatMap((use) => use.items);
  }

  /** Lazy, since it parses every docblock. */
  get mentions(): NameReference[] {
    const { file, range } = this;
    this.ownMentions ??= file
      .derived(nameReferencesIn)
      .filter(({ start }) => start >= range.start && start < range.end);
    return this.ownMentions;
  }
}

export function importBlocksOf(file: PhpFile): ImportBlock[] {
  const namespaces = file.root.statements.filter((statement) => statement.kind === 'namespace');
  return (namespaces.length > 0 ? namespaces : [undefined]).map((namespace, index) => {
    const start = index === 0 ? 0 : (namespace?.start ?? 0);
    const end = namespaces[index + 1]?.start ?? file.text.length;
    return new ImportBlock(file, namespace, { start, end });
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
