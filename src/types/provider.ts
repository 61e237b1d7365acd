/** How a pack teaches type inference about a framework. */
import type { ProjectContext } from '#symbols';
import type {
  ArrowFunction,
  Call,
  Closure,
  Expression,
  MethodCall,
  PhpFile,
  PropertyFetch,
  StaticCall,
} from '#syntax';
import type { Type } from './model/type.ts';

/**
 * Docblocks that replace the written ones, keyed by `function`, `Class` or `Class::method`. Each is
 * a list of tags, such as `['@return list<App\User>']`, with fully qualified class names.
 */
export type Stubs = Readonly<Record<string, readonly string[]>>;

export type InferenceContext = Omit<ProviderContext, 'file' | 'typeOf'>;

export interface ProviderContext extends ProjectContext {
  file: PhpFile;
  /**
   * The type of an expression that has already been evaluated, such as the receiver or an argument
   * of the call in question.
   */
  typeOf(expression: Expression): Type;
}

/**
 * What a pack knows about the types in its framework. A method that returns undefined leaves the
 * answer to phplx. An answer is trusted as a docblock is, and never counts as guaranteed.
 */
export interface TypeProvider {
  stubs?: Stubs;
  returnType?(call: Call | MethodCall | StaticCall, context: ProviderContext): Type | undefined;
  propertyType?(fetch: PropertyFetch, context: ProviderContext): Type | undefined;
  /** The type that an expression is known to have once the call returns, as after an assertion. */
  narrowedBy?(
    call: Call | MethodCall | StaticCall,
    context: ProviderContext,
  ): { expression: Expression; type: Type } | undefined;
  /** The object to which the receiver forwards a call that it has no method for. */
  forwardedTo?(call: MethodCall, context: ProviderContext): Type | undefined;
  closureThis?(closure: Closure | ArrowFunction, context: ProviderContext): Type | undefined;
  /**
   * The variables that are already set at the top of a file, as in a template. Names have no `$`.
   */
  variables?(context: ProviderContext): ReadonlyMap<string, Type> | undefined;
}
