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
  private readonly guaranteedSystem: TypeSystem;
  private readonly files = new WeakMap<PhpFile, FileTypes>();

  constructor(
    private readonly context: InferenceContext,
    providers: readonly TypeProvider[],
  ) {
    this.system = new TypeSystem(context.symbols, providers, true);
    this.guaranteedSystem = new TypeSystem(context.symbols, [], false);
  }

  typesOf(file: PhpFile): FileTypes {
    const { context } = this;
    let guaranteedTypes: FileTypes | undefined;
    const guaranteed = () => {
      guaranteedTypes ??= new FileTypes(this.guaranteedSystem, file, context);
      return guaranteedTypes;
    };
    const types = this.files.get(file) ?? new FileTypes(this.system, file, context, guaranteed);
    this.files.set(file, types);
    return types;
  }
}
