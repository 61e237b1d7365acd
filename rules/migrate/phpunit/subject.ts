/** A class, trait or method with its PHPUnit metadata: the unit that converts wholly or not at all. */
import type { ClassInfo, MethodInfo, Symbols } from '#symbols';
import type { ClassDeclaration, Method, PhpFile } from '#syntax';
import { type Metadata, metadataOfClass, metadataOfMethod } from './metadata.ts';
import { metadataOfTrait } from './trait-docblocks.ts';

export interface Subject {
  file: PhpFile;
  node: ClassDeclaration | Method;
  /** The class or trait itself, or the one in which the method is written. */
  owner: ClassInfo;
  method?: MethodInfo;
  /** The ranges of its annotations are in `file`. */
  metadata: Metadata;
}

export function subjectOf(
  symbols: Symbols,
  file: PhpFile,
  node: ClassDeclaration | Method,
): Subject {
  const base = node.doc?.start;
  if (node.kind === 'method') {
    const method = symbols.methodOf(node, file);
    const metadata = metadataOfMethod(symbols, method, base);
    return { file, node, owner: method.owner, method, metadata };
  }
  const owner = symbols.classOf(node, file);
  const read = owner.kind === 'trait' ? metadataOfTrait : metadataOfClass;
  return { file, node, owner, metadata: read(symbols, owner, base) };
}
