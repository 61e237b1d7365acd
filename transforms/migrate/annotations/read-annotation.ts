/** From an annotation's syntax to the arguments that Doctrine would hand to its class. */

import { type AnnotationReader, type ClassInfo, isAnnotationClass, type Symbols } from '#symbols';
import {
  type AnnotationNode,
  type AnnotationValueNode,
  isRelativeClassName,
  type PhpFile,
  type Range,
  resolveName,
  withoutLeadingSeparator,
} from '#syntax';
import { constructorParametersOf } from '../../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import {
  type ArgumentValue,
  argumentNamed,
  type Instantiation,
  listValue,
  type NamedArgument,
  objectsIn,
} from '../../../rules/migrate/binding/values.ts';

/** An annotation on its way to an attribute. */
export interface Annotation extends Instantiation {
  /** The text that the attribute replaces. */
  range: Range;
  /**
   * How its class takes the arguments:
   * - `parameters`: one for each parameter of the constructor, under `@NamedArgumentConstructor`;
   * - `array`: all in one array, with a value that has no name under the key `value`;
   * - `properties`: it has no constructor, and Doctrine sets its public properties.
   */
  passedAs: 'parameters' | 'array' | 'properties';
}

const MAX_INT = 2n ** 63n - 1n;

export class AnnotationValues {
  constructor(
    private readonly symbols: Symbols,
    private readonly file: PhpFile,
    private readonly reader: AnnotationReader,
    /** Is given each annotation, nested ones first, and may return another in its place. */
    private readonly adapt: (annotation: Annotation) => Annotation,
  ) {}

  read(node: AnnotationNode): Annotation {
    const written = node.name.text;
    const { className, info } = this.reader.annotationClassOf(written) ?? {};
    if (!className) throw new CannotMigrate(`@${written} is not an annotation's class`, node);
    if (!info)
      throw new CannotMigrate(`the class ${className} was not found; is it installed?`, node);
    const passedAs = wayOfPassing(info);
    const named = new Map<string, NamedArgument>();
    const unnamed: ArgumentValue[] = [];
    for (const argument of node.arguments) {
      const value = this.valueOf(argument.value);
      if (argument.name !== null) named.set(argument.name, { name: argument.name, value });
      else if (passedAs === 'parameters' && named.size > 0)
        throw new CannotMigrate('an argument without a name follows a named one', argument.value);
      else unnamed.push(value);
    }
    const first = passedAs === 'parameters' ? byPosition(info, unnamed, node) : asValue(unnamed);
    const range = { start: node.start, end: node.end };
    return this.adapt({
      className,
      written,
      range,
      passedAs,
      arguments: [...first, ...named.values()],
    });
  }

  private valueOf(node: AnnotationValueNode): ArgumentValue {
    switch (node.kind) {
      case 'annotation':
        return { kind: 'new', instantiation: this.read(node) };
      case 'array':
        return {
          kind: 'array',
          items: node.items.map(({ key, value }) => ({
            key: key && this.keyOf(key),
            value: this.valueOf(value),
          })),
        };
      case 'string':
        return { kind: 'string', value: node.value };
      case 'int': {
        // Doctrine reads `010` as ten, where PHP would read eight.
        const number = BigInt(node.text.replace('+', ''));
        if (number > MAX_INT || number < -MAX_INT)
          throw new CannotMigrate(`${node.text} is too large for an int`, node);
        return { kind: 'int', text: String(number) };
      }
      case 'float':
        return { kind: 'float', text: node.text.replace(/^\+/, '') };
      case 'constant':
        return this.constantOf(node);
    }
  }

  /** Doctrine keeps a number's text for a key, so `{01="a"}` has the key `'01'`. */
  private keyOf(node: AnnotationValueNode): ArgumentValue {
    const key = this.valueOf(node);
    const isPlain = node.kind !== 'int' || (key.kind === 'int' && key.text === node.text);
    return isPlain ? key : { kind: 'string', value: node.text };
  }

  private constantOf(node: Range & { text: string }): ArgumentValue {
    const [written = '', member] = node.text.split('::');
    if (member === undefined) return this.globalConstantOf(node);
    if (isRelativeClassName(written.toLowerCase()))
      throw new CannotMigrate(`Doctrine does not resolve "${written}" in an annotation`, node);
    const className = this.reader.classNameOf(written);
    if (member.toLowerCase() === 'class')
      return { kind: 'classConstant', className, written, name: 'class' };
    if (this.symbols.findClassOrAlias(className)?.constants.has(member) === 'no')
      throw new CannotMigrate(`${className} has no constant ${member}`, node);
    return { kind: 'classConstant', className, written, name: member };
  }

  /** Doctrine takes the name as a full one, whatever the file's namespace and imports. */
  private globalConstantOf(node: Range & { text: string }): ArgumentValue {
    const name = withoutLeadingSeparator(node.text);
    const keyword = name.toLowerCase();
    if (keyword === 'null') return { kind: 'null', text: name };
    if (keyword === 'true' || keyword === 'false')
      return { kind: 'bool', value: keyword === 'true', text: name };
    if (!this.symbols.findConstant(name))
      throw new CannotMigrate(
        `the constant ${name} was not found; a string needs double quotes`,
        node,
      );
    const inPhp = resolveName(node.text, 'const', this.file.scopeAt(node.start));
    const isSame = inPhp === name || (!name.includes('\\') && !this.symbols.findConstant(inPhp));
    return { kind: 'constant', name, text: isSame ? node.text : `\\${name}` };
  }
}

/** A class that is no longer an annotation has only its constructor's parameters to go by. */
function wayOfPassing(info: ClassInfo): Annotation['passedAs'] {
  if (!isAnnotationClass(info)) return 'parameters';
  if (constructorParametersOf(info)?.length === 0) return 'properties';
  return /@(?:[\w\\]+\\)?NamedArgumentConstructor\b/.test(info.summary.doc ?? '')
    ? 'parameters'
    : 'array';
}

function byPosition(info: ClassInfo, values: ArgumentValue[], node: Range): NamedArgument[] {
  const parameters = constructorParametersOf(info) ?? [];
  return values.flatMap((value, position) => {
    const parameter = parameters[position];
    if (!parameter || parameter.isVariadic)
      throw new CannotMigrate(`${info.name} takes no argument ${position + 1}`, node);
    // Doctrine leaves out a `null` that is given by position, so the parameter gets its default.
    return value.kind === 'null' ? [] : { name: parameter.name, value, isPositional: true };
  });
}

function asValue(values: ArgumentValue[]): NamedArgument[] {
  const [first, second] = values;
  if (!first) return [];
  return [{ name: 'value', value: second ? listValue(values) : first, isPositional: true }];
}

/** The annotations that an argument holds, as `indexes` does in `@Table(indexes={@Index(…)})`. */
export function nestedIn(annotation: Annotation, argument: string): Annotation[] {
  return objectsIn(argumentNamed(annotation, argument)) as Annotation[];
}
