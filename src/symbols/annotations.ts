/** The Doctrine-style annotations of a docblock, with their classes found as Doctrine finds them. */
import {
  type AnnotationNode,
  type Comment,
  importKeyOfName,
  type MalformedAnnotation,
  type NameScope,
  type PhpFile,
  parseAnnotations,
  qualify,
  resolveName,
  withoutLeadingSeparator,
} from '#syntax';
import type { ClassInfo } from './class-info.ts';
import type { Symbols } from './symbols.ts';

export interface AnnotationClass {
  /** The full name by which the docblock reaches the class. It can be an alias of `info`. */
  className: string;
  /** Absent where the class is not installed. */
  info: ClassInfo | undefined;
}

export interface FoundAnnotation extends AnnotationClass {
  node: AnnotationNode | MalformedAnnotation;
}

/** The class of a name that needs no import, as Drupal's `@Block` needs none. */
export type ImplicitNames = (written: string) => string | undefined;

const TAG_NAME = /@([a-z_\\][\w\\]*)/gi;
/** They describe an annotation's class, and Doctrine skips them wherever they are not imported. */
const RESERVED = /^(?:Annotation|Attributes?|Required|Target|NamedArgumentConstructor|TODO)$/;

/** Finds the annotations in one docblock, and the classes that names in them stand for. */
export class AnnotationReader {
  private readonly scope: NameScope;

  constructor(
    private readonly symbols: Symbols,
    private readonly file: PhpFile,
    private readonly docblock: Comment,
    private readonly implicitNames: ImplicitNames = () => undefined,
  ) {
    this.scope = file.scopeAt(docblock.start);
  }

  /** In the order of the source. Nested ones are among the arguments of these. */
  annotations(): FoundAnnotation[] {
    const text = this.file.textOf(this.docblock);
    const isAnnotation = (name: string) => this.annotationClassOf(name) !== undefined;
    // Most docblocks hold only tags such as `@param`, and need no parsing.
    if (![...text.matchAll(TAG_NAME)].some(([, name = '']) => isAnnotation(name))) return [];
    return parseAnnotations(text, this.docblock.start, isAnnotation).map((node) => ({
      node,
      ...(this.annotationClassOf(node.name.text) as AnnotationClass),
    }));
  }

  /**
   * The class behind `@Name`, or nothing if that is a plain tag. A class that is not installed counts
   * where the name leaves little doubt: `@Route` with an import, or `@ORM\Column`.
   */
  annotationClassOf(written: string): AnnotationClass | undefined {
    const isQualified = written.includes('\\');
    const imported = this.importedName(written) ?? this.implicitNames(written);
    const isPlainTag = !isQualified && (/^[^A-Z]/.test(written) || RESERVED.test(written));
    if (isPlainTag && !imported) return undefined;
    const className = imported ?? this.classNameOf(written);
    const info = this.symbols.findClassOrAlias(className);
    // An upgrade of a library can leave annotations behind whose class is now only an attribute.
    const wasAnnotation = imported && !isPlainTag && info?.attribute('Attribute');
    if (info) return isAnnotationClass(info) || wasAnnotation ? { className, info } : undefined;
    return isQualified || (imported && !isPlainTag) ? { className, info } : undefined;
  }

  /** Unlike PHP, Doctrine falls back on the global namespace for a class that is not in the current one. */
  classNameOf(written: string): string {
    const imported = this.importedName(written);
    if (imported) return imported;
    const local = qualify(this.scope.namespace, written);
    const isGlobal = written.includes('\\') || this.symbols.isClassDeclared(written);
    return isGlobal && !this.symbols.isClassDeclared(local) ? written : local;
  }

  private importedName(written: string): string | undefined {
    const key = importKeyOfName(written, 'class');
    if (!key) return withoutLeadingSeparator(written);
    if (this.scope.imports[key]) return resolveName(written, 'class', this.scope);
    if (!/^[A-Z]/.test(written)) return undefined;
    const names = this.scopesOfTraitUsers()
      .filter(({ imports }) => imports[key])
      .map((scope) => resolveName(written, 'class', scope));
    return new Set(names).size === 1 ? names[0] : undefined;
  }

  /** In a trait, Doctrine also takes the imports of the class that uses it. */
  private scopesOfTraitUsers(): NameScope[] {
    const { start } = this.docblock;
    const owner = this.file
      .nodesOf('class')
      .findLast((node) => node.start <= start && start < node.end);
    if (owner?.classKind !== 'trait') return [];
    const trait = this.symbols.classOf(owner, this.file);
    return this.symbols.descendantsOf(trait).map(({ summary }) => summary.scope);
  }
}

/** Doctrine looks for this text anywhere in the class's own docblock. */
export function isAnnotationClass({ summary }: ClassInfo): boolean {
  return summary.doc?.includes('@Annotation') ?? false;
}

/** The annotations in a declaration's docblock, in the order of the source. */
export function annotationsOf(
  symbols: Symbols,
  file: PhpFile,
  { doc }: { doc: Comment | null },
): FoundAnnotation[] {
  return doc ? new AnnotationReader(symbols, file, doc).annotations() : [];
}
