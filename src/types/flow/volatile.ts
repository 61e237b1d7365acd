/**
 * The variables of one function that other code can change at any time, through a reference or
 * because they are global. An assignment tells nothing about their later type.
 */
export class VolatileVariables {
  private readonly names: Set<string>;
  private holdsAll = false;

  constructor(names?: Iterable<string>) {
    this.names = new Set(names);
  }

  /** It never shrinks, so comparing sizes tells whether a variable was added. */
  get size(): number {
    return this.holdsAll ? Number.POSITIVE_INFINITY : this.names.size;
  }

  /** No reference can replace `$this`. */
  has(name: string): boolean {
    return name !== 'this' && (this.holdsAll || this.names.has(name));
  }

  add(name: string): void {
    this.names.add(name);
  }

  /** Makes every variable volatile, including those that are not set yet. */
  addAll(): void {
    this.holdsAll = true;
  }
}
