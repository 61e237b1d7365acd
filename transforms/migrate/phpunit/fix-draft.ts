import { type Edit, type Fix, graded, type Refusal } from '#editing';
import type { Range, SourceText } from '#syntax';

/** More would bury the first, and the diff shows the rest. */
const MOST_CAUTIONS = 3;

/** A fix that is put together from the conversions of several declarations. One refusal stops it all. */
export class FixDraft {
  private readonly edits: Edit[] = [];
  private readonly cautions = new Set<string>();
  private readonly claimed = new Set<string>();
  private refusal: Refusal | undefined;

  /** Says whether this is the first time, so that no declaration is converted twice. */
  claim(file: SourceText, declaration: Range): boolean {
    const key = `${declaration.start} ${file.path}`;
    const isFirst = !this.claimed.has(key);
    this.claimed.add(key);
    return isFirst;
  }

  add(...edits: Edit[]): void {
    this.edits.push(...edits);
  }

  /** Makes the fix unsafe, unless none is given. */
  warn(...cautions: (string | undefined)[]): void {
    for (const caution of cautions) if (caution) this.cautions.add(caution);
  }

  stop(refusal: Refusal): void {
    this.refusal ??= refusal;
  }

  finish(): Fix | Refusal {
    const caution = [...this.cautions].slice(0, MOST_CAUTIONS).join('; ');
    return this.refusal ?? graded(caution, this.edits);
  }
}
