import type { PhpFile } from '#syntax';
import { FileTypes } from './file-types.ts';
import type { InferenceContext, TypeProvider } from './provider.ts';
import { TypeSystem } from './type-system.ts';

/**
 * Hands out the `FileTypes` of each file while one cached result is worked out. Creating it is
 * cheap, since nothing is inferred until a type is asked for.
 */
export class Inference {
  readonly system: TypeSystem;
  private readonly strictSystem: TypeSystem;
  private readonly files = new WeakMap<PhpFile, FileTypes>();

  constructor(
    private readonly surroundings: InferenceContext,
    providers: readonly TypeProvider[],
  ) {
    this.system = new TypeSystem(surroundings.symbols, providers, true);
    this.strictSystem = new TypeSystem(surroundings.symbols, [], false);
  }

  typesOf(file: PhpFile): FileTypes {
    const { surroundings } = this;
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
