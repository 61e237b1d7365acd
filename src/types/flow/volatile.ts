/** The variables of one function that code elsewhere can change at any time. */
export class VolatileVariables {
  private readonly names: Set<string>;
  private holdsAll = false;

  constructor(names?: Iterable<string>) {
    this.names = new Set(names);
  }

  /** It only grows. */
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

  /** Also those that are not set yet. */
  addAll(): void {
    this.holdsAll = true;
  }
}
