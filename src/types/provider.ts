import type { Project, Sources } from '#project';
import type { Symbols } from '#symbols';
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
 * Docblocks that stand in for the written ones, by `function`, `Class` or `Class::method`. Each is a
 * list of tags with no comment around them; class names in them are full.
 */
export type Stubs = Readonly<Record<string, readonly string[]>>;

export type InferenceContext = Omit<ProviderContext, 'file' | 'typeOf'>;

export interface ProviderContext {
  project: Project;
  sources: Sources;
  symbols: Symbols;
  /** As for a rule: works out plain JSON once for all files. */
  shared<Result>(name: string, work: () => Result): Result;
  file: PhpFile;
  /** The type of a part of the node in question that PHP has evaluated by now, such as a receiver. */
  typeOf(expression: Expression): Type;
}

/**
 * A pack's knowledge of its framework. Giving nothing leaves the answer to phplx. What a provider
 * says counts as a claim, like a docblock, and not as guaranteed.
 */
export interface TypeProvider {
  stubs?: Stubs;
  returnType?(call: Call | MethodCall | StaticCall, context: ProviderContext): Type | undefined;
  propertyType?(fetch: PropertyFetch, context: ProviderContext): Type | undefined;
  /** What a call has shown of an expression once it returns, as an assertion does. */
  narrowedBy?(
    call: Call | MethodCall | StaticCall,
    context: ProviderContext,
  ): { expression: Expression; type: Type } | undefined;
  /** The object that takes a call for which the receiver has no method. */
  forwardedTo?(call: MethodCall, context: ProviderContext): Type | undefined;
  closureThis?(closure: Closure | ArrowFunction, context: ProviderContext): Type | undefined;
  /** The variables, with no `$`, that the top of a file starts with, as in a template. */
  variables?(context: ProviderContext): ReadonlyMap<string, Type> | undefined;
}
