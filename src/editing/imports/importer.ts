import type { Symbols } from '#symbols';
import {
  countWhile,
  foldCase,
  importKey,
  importKeyOfName,
  isInNamespace,
  namespaceOf,
  type PhpFile,
  qualify,
  type Range,
  resolveName,
  sameName,
  shortName,
  type Use,
  type UseItem,
} from '#syntax';
import { type ClassReference, leavesOf } from '../code.ts';
import { type Edit, editOf } from '../fix.ts';
import { newTargetOf, retargetEdit } from './aliases.ts';
import { type ImportBlock, importBlocksOf, isRemovable, keyOfItem } from './import-block.ts';
import { canImportBefore, importEdits, isCommentedImport } from './placement.ts';

/** Settles, for all the edits to one file in one pass, how each class is named. */
export class Importer {
  readonly blocks: ImportBlock[];
  /** Imports that give up their name to a new one, because the edits replace every use of them. */
  readonly displaced = new Set<UseItem>();
  /** Full names by folded short name. */
  private readonly added = new Map<ImportBlock, Map<string, string>>();
  /** What each alias that was asked about will stand for, if that changes. */
  private readonly retargeted = new Map<UseItem, string | undefined>();
  private readonly displaceable = new Map<UseItem, boolean>();
  /** The edits that put nothing but a class's name in a range, by their start. */
  private readonly renames = new Map<number, { end: number; className: string }>();

  constructor(
    private readonly file: PhpFile,
    private readonly symbols: Symbols,
    private readonly edits: readonly Edit[],
    /** The parts of docblocks that become attributes, sorted. The names in them go. */
    private readonly converted: readonly Range[] = [],
  ) {
    this.blocks = importBlocksOf(file);
    for (const { start, end, pieces } of edits) {
      const [piece, ...more] = pieces ?? [];
      if (typeof piece === 'object' && 'className' in piece && more.length === 0 && end > start)
        this.renames.set(start, { end, className: piece.className });
    }
  }

  nameFor({ className, style, written }: ClassReference, offset: number): string {
    const full = `\\${className}`;
    if (style === 'full') return full;
    const block = this.blocks.findLast(({ namespace }) => (namespace?.start ?? 0) <= offset);
    if (!block) return full;
    if (written && this.canKeepSpelling(written, className, block, offset)) return written;
    const imported = this.importOf(className, block, offset);
    if (imported) return imported.localName;
    if (style === 'existing') return full;
    const prefix =
      style === 'prefix' ? this.importOf(namespaceOf(className), block, offset) : undefined;
    if (prefix) return `${prefix.localName}\\${shortName(className)}`;
    return this.claimShortName(className, block, offset) ? shortName(className) : full;
  }

  /** The `use` statements for the names that were given out. */
  newImports(): Edit[] {
    const aliases = [...this.retargeted].flatMap(([item, target]) =>
      target ? retargetEdit(this.file, item, target) : [],
    );
    const imports = [...this.added].flatMap(([block, names]) => {
      const foreign = [...names.values()].filter((name) => !isInNamespaceOf(block, name));
      const rewrites: Edit[] = [];
      const unplaced = foreign.filter((name) => {
        const item = this.commentedImportReplacedBy(name, block);
        if (item) rewrites.push(editOf(this.file, item, name));
        return !item;
      });
      return [...importEdits(this.file, block, unplaced, this.firstEditIn(block)), ...rewrites];
    });
    return [...imports, ...aliases];
  }

  private canKeepSpelling(
    written: string,
    className: string,
    block: ImportBlock,
    offset: number,
  ): boolean {
    if (resolveName(written, 'class', this.file.scopeAt(offset)) === className) return true;
    const key = importKeyOfName(written, 'class');
    const item = block.items.find((each) => keyOfItem(each) === key);
    if (!item?.alias || this.displaced.has(item)) return false;
    if (!this.retargeted.has(item)) {
      const isFree = this.canDisplace(item, block);
      this.retargeted.set(item, isFree ? newTargetOf(item, this.references()) : undefined);
    }
    return this.retargeted.get(item) !== undefined;
  }

  private references(): ClassReference[] {
    const leaves = leavesOf(this.edits.flatMap(({ pieces }) => pieces ?? []));
    return leaves.filter((leaf) => typeof leaf === 'object');
  }

  /** An import with a comment is rewritten where it stands, so that the two stay together. */
  private commentedImportReplacedBy(name: string, block: ImportBlock): UseItem | undefined {
    const isRenamedToIt = (mention: Range) => this.newNameAt(mention) === name;
    return block.items.find(
      (item) =>
        isCommentedImport(this.file, item) &&
        item.end <= this.firstEditIn(block) &&
        this.canDisplace(item, block) &&
        block.mentions.filter(({ key }) => key === keyOfItem(item)).every(isRenamedToIt),
    );
  }

  private importOf(name: string, block: ImportBlock, offset: number): UseItem | undefined {
    return block.items.find(
      (item) => item.symbolKind === 'class' && item.end <= offset && sameName(item.fullName, name),
    );
  }

  private claimShortName(className: string, block: ImportBlock, offset: number): boolean {
    const names = this.added.get(block) ?? new Map<string, string>();
    const short = shortName(className);
    const claimed = names.get(foldCase(short));
    if (claimed) return sameName(claimed, className);
    const isLocal = isInNamespaceOf(block, className);
    // A global class is written `\Name`, as an import would spare one character.
    if (!isLocal && !className.includes('\\')) return false;
    if (!isLocal && !canImportBefore(this.file, block, Math.min(offset, this.firstEditIn(block))))
      return false;
    const key = importKey('class', short);
    const clashingImport = block.items.find((item) => keyOfItem(item) === key);
    if (
      clashingImport &&
      (this.retargeted.get(clashingImport) || !this.canDisplace(clashingImport, block))
    )
      return false;
    if (!isLocal && this.hasLocalMeaning(short, block)) return false;
    if (clashingImport) this.displaced.add(clashingImport);
    this.added.set(block, names.set(foldCase(short), className));
    return true;
  }

  /** Whether the short name means something here that an import would hide. */
  private hasLocalMeaning(short: string, block: ImportBlock): boolean {
    const key = importKey('class', short);
    if (this.symbols.isClassDeclared(qualify(block.namespace?.name?.text ?? '', short)))
      return true;
    return block.mentions.some((mention) => mention.key === key && !this.isRenamed(mention));
  }

  private canDisplace(item: UseItem, block: ImportBlock): boolean {
    const answer =
      this.displaceable.get(item) ??
      (isRemovable(this.file, item.parent as Use) && this.isReplacedEverywhere(item, block));
    this.displaceable.set(item, answer);
    return answer;
  }

  private isReplacedEverywhere(item: UseItem, block: ImportBlock): boolean {
    const mentions = block.mentions.filter(({ key }) => key === keyOfItem(item));
    const isWanted = this.references().some(({ className }) =>
      isInNamespace(className, item.fullName),
    );
    return !isWanted && mentions.length > 0 && mentions.every((mention) => this.isRenamed(mention));
  }

  private isRenamed(mention: Range): boolean {
    const part = this.converted[countWhile(this.converted, ({ end }) => end <= mention.start)];
    const isConverted = part !== undefined && part.start <= mention.start;
    return isConverted || this.newNameAt(mention) !== undefined;
  }

  /** The class whose name the edits put in the place of this one. */
  private newNameAt({ start, end }: Range): string | undefined {
    const rename = this.renames.get(start);
    return rename?.end === end ? rename.className : undefined;
  }

  private firstEditIn({ namespace }: ImportBlock): number {
    const namesClass = ({ pieces }: Edit) =>
      leavesOf(pieces ?? []).some((leaf) => typeof leaf === 'object');
    const from = namespace?.start ?? 0;
    return this.edits.find((edit) => edit.start >= from && namesClass(edit))?.start ?? 0;
  }
}

function isInNamespaceOf(block: ImportBlock, className: string): boolean {
  return sameName(namespaceOf(className), block.namespace?.name?.text ?? '');
}
