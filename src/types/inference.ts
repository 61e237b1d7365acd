import type { Sources } from '../project/sources.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { PhpFile } from '../syntax/php-file.ts';
import { FileTypes } from './file-types.ts';
import type { TypeProvider } from './provider.ts';
import { TypeSystem } from './type-system.ts';

/** The types that one result has asked for so far. Making one costs nothing. */
export class Inference {
  readonly system: TypeSystem;
  private readonly strictSystem: TypeSystem;
  private readonly files = new WeakMap<PhpFile, FileTypes>();

  constructor(
    private readonly sources: Sources,
    symbols: Symbols,
    providers: readonly TypeProvider[],
  ) {
    this.system = new TypeSystem(symbols, providers, true);
    this.strictSystem = new TypeSystem(symbols, [], false);
  }

  typesOf(file: PhpFile): FileTypes {
    const surroundings = { project: this.sources.project, sources: this.sources };
    let strict: FileTypes | undefined;
    const guaranteed = () => {
      strict ??= new FileTypes(this.strictSystem, file, surroundings);
      return strict;
    };
    const types =
      this.files.get(file) ?? new FileTypes(this.system, file, surroundings, guaranteed);
    this.files.set(file, types);
    return types;
  }
}
