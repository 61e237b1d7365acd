/** Turns one library's annotations on one declaration into attributes. */

import type { Analysis } from '#analysis';
import { DocblockEditor, type Edit } from '#editing';
import { type Requirement, unmetRequirement } from '#project';
import { type ClassInfo, isAnnotationClass } from '#symbols';
import { type AnnotationNode, attributesOf, hasStrictTypes, type Range } from '#syntax';
import type { AnnotatedDeclaration } from '../../../rules/migrate/annotations/annotated-declarations.ts';
import {
  isInstantiable,
  isRepeatable,
  problemWithPlace,
} from '../../../rules/migrate/binding/attribute-class.ts';
import { Binder } from '../../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type { ArgumentValue, Instantiation } from '../../../rules/migrate/binding/values.ts';
import { codeOfAttribute } from '../printing/instantiation-code.ts';
import {
  checkDocblock,
  demoteHiddenDocblocks,
  withTrailingPunctuation,
} from './docblock-checks.ts';
import { isWrittenAsAttribute } from './existing-attributes.ts';
import { argumentsForOptions } from './options-array.ts';
import { NeedsUpgrade } from './or-refusal.ts';
import { attributeMarker, isUnmarkedOwnClass } from './own-classes.ts';
import { constructorFor } from './own-constructors.ts';
import { type Annotation, AnnotationValues } from './read-annotation.ts';

/** What is special about a library's attributes. Each method may throw `CannotMigrate`. */
export interface LibraryForms {
  /** Changes the class or the arguments of one annotation. Nested ones come first. */
  adapt?(annotation: Annotation, conversion: Conversion): Annotation;
  /**
   * Splits, merges or drops the annotations of one declaration. Each result is written in the place of
   * the annotation that holds its `range`.
   */
  arrange?(annotations: Annotation[], conversion: Conversion): Annotation[];
  /** Whether it makes no difference to the library when an attribute has an equal annotation beside it. */
  ignoresDuplicates?: boolean;
  /** Whether the library hands a value on as it is, so that `"5"` and `5` give different results. */
  keepsTypes?: boolean;
}

export class Conversion {
  readonly edits: Edit[] = [];
  /** Each is a reason why the fix is unsafe. */
  readonly cautions: string[] = [];
  readonly binder: Binder;

  constructor(
    readonly analysis: Analysis,
    readonly annotated: AnnotatedDeclaration,
    private readonly forms: LibraryForms,
  ) {
    this.binder = new Binder(analysis.symbols);
  }

  /** Fills `edits` and `cautions`, or throws `CannotMigrate` or `NeedsUpgrade`. */
  run(): this {
    const { file, declaration, annotations, library, reader } = this.annotated;
    this.require({ ...library?.requirement, php: library?.requirement.php ?? 800 });
    this.cautions.push(...checkDocblock(this.annotated));
    this.edits.push(...demoteHiddenDocblocks(this.analysis, this.annotated));
    this.noteUnreadAnnotations();
    const adapt = (annotation: Annotation) => this.forms.adapt?.(annotation, this) ?? annotation;
    const values = new AnnotationValues(this.analysis.symbols, file, reader, adapt);
    const read = annotations.map(({ node }) => values.read(node as AnnotationNode));
    const attributes = (this.forms.arrange?.(read, this) ?? read)
      .map((annotation) => ({ ...annotation, ...this.bound(annotation) }))
      .filter((attribute) => !this.isDuplicate(attribute));
    for (const attribute of attributes) this.checkPlace(attribute, attributes);
    const editor = new DocblockEditor(file);
    for (const { node } of annotations) {
      const own = attributes.filter(
        ({ range }) => node.start <= range.start && range.end <= node.end,
      );
      const code = own.map((attribute) => codeOfAttribute(file, attribute));
      this.edits.push(
        editor.replaceWithAttributes(declaration, withTrailingPunctuation(file, node), code),
      );
    }
    return this;
  }

  /** Throws unless the project's lowest PHP and packages are new enough. */
  require(requirement: Requirement): void {
    const upgrade = unmetRequirement(this.analysis.project, this.annotated.file.path, requirement);
    if (upgrade) throw new NeedsUpgrade(upgrade);
  }

  /** Throws if the class is not installed. */
  classOf({ className }: Instantiation): ClassInfo {
    const info = this.analysis.symbols.findClassOrAlias(className);
    if (!info) throw new CannotMigrate(`the class ${className} was not found`);
    return info;
  }

  /** With the arguments as its constructor takes them, at every depth. */
  bound(given: Instantiation | Annotation): Instantiation {
    try {
      const info = this.classOf(given);
      if (!isInstantiable(info)) throw new CannotMigrate(`${info.name} cannot be instantiated`);
      const list = this.boundArguments(info, given);
      const bound = list.map((argument) => ({
        ...argument,
        value: this.boundValue(argument.value),
      }));
      return { className: given.className, written: given.written, arguments: bound };
    } catch (error) {
      const lacksPlace = error instanceof CannotMigrate && !error.at && 'range' in given;
      throw lacksPlace ? new CannotMigrate(error.message, given.range) : error;
    }
  }

  private boundArguments(info: ClassInfo, given: Instantiation | Annotation) {
    const passedAs = 'passedAs' in given ? given.passedAs : 'parameters';
    if (passedAs === 'properties' && given.arguments.length > 0) {
      const added = constructorFor(this.analysis, info, given.arguments);
      this.edits.push(...added.edits);
      return added.arguments;
    }
    const list =
      passedAs === 'array'
        ? argumentsForOptions(this.analysis, info, given.arguments)
        : given.arguments;
    const bound = this.binder.bind(info, list);
    const converted = bound.find(({ value }, index) => value !== list[index]?.value);
    if (converted && this.forms.keepsTypes)
      this.cautions.push(`"${converted.name}" is converted to the type of its parameter`);
    const doubtful = bound.find(
      ({ value, fits }) => fits === 'unknown' && this.isUnknownConstant(value),
    );
    if (doubtful && hasStrictTypes(this.annotated.file))
      this.cautions.push(
        `the type of "${doubtful.name}" is unknown, and this file has strict_types`,
      );
    return bound;
  }

  private isUnknownConstant(value: ArgumentValue): boolean {
    return this.binder.typeOf(value).kind === 'unknown';
  }

  private boundValue(value: ArgumentValue): ArgumentValue {
    if (value.kind === 'array') {
      const items = value.items.map((item) => ({ ...item, value: this.boundValue(item.value) }));
      return { kind: 'array', items };
    }
    if (value.kind !== 'new') return value;
    this.require({ php: 801 });
    return { kind: 'new', instantiation: this.bound(value.instantiation) };
  }

  /** After an upgrade to Symfony 7, say, the classes are attributes only, and what was left has no effect. */
  private noteUnreadAnnotations(): void {
    const { annotations, library } = this.annotated;
    const unread = annotations.find(({ info }) => info && !isAnnotationClass(info));
    if (!unread) return;
    this.cautions.push(
      `the installed ${library?.name} ignores @${unread.node.name.text}, which comes into effect as an attribute`,
    );
  }

  private isDuplicate(attribute: Annotation): boolean {
    const { declaration } = this.annotated;
    if (!isWrittenAsAttribute(this.analysis.symbols, declaration, attribute)) return false;
    if (!this.forms.ignoresDuplicates)
      this.cautions.push(
        `it has #[${attribute.written}] already, so the annotation is only removed`,
      );
    return true;
  }

  private checkPlace(attribute: Annotation, all: readonly Annotation[]): void {
    const { declaration } = this.annotated;
    const info = this.classOf(attribute);
    const fail = (reason: string, at: Range = attribute.range) => new CannotMigrate(reason, at);
    if (isUnmarkedOwnClass(info)) {
      this.edits.push(attributeMarker(this.analysis, info, declaration));
      return;
    }
    const problem = problemWithPlace(info, declaration);
    if (problem) throw fail(problem);
    const names = [
      ...attributesOf(declaration).map(({ name }) => name.resolved),
      ...all.map(({ className }) => className),
    ];
    const count = names.filter(
      (name) => this.analysis.symbols.findClassOrAlias(name) === info,
    ).length;
    if (count > 1 && !isRepeatable(info))
      throw fail(`#[${info.name}] would be there twice, and is not repeatable`);
  }
}
