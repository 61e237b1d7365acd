/** What an attribute and its arguments are to be, before they are printed. */

import { type Value, valueOfExpression } from '#symbols';
import type { Expression } from '#syntax';
import { namespaceOf, qualify } from '#syntax';
import { CannotMigrate } from './cannot-migrate.ts';

/** A class, with the user's spelling of it, such as `ORM\Column`. */
export interface ClassName {
  className: string;
  written?: string | undefined;
}

/** An attribute, or a `new` inside one. */
export interface Instantiation extends ClassName {
  arguments: NamedArgument[];
}

export interface NamedArgument {
  /** The parameter that it is for. */
  name: string;
  value: ArgumentValue;
  /** It is printed without its name, if it and all before it stand in their parameters' places. */
  isPositional?: boolean | undefined;
}

export type ArgumentValue =
  | { kind: 'string'; value: string }
  /** A number is kept as PHP source, since JavaScript cannot hold every int of PHP. */
  | { kind: 'int' | 'float'; text: string }
  /** `text` is the user's spelling, such as Drupal's `TRUE`. */
  | { kind: 'bool'; value: boolean; text?: string }
  | { kind: 'null'; text?: string }
  | { kind: 'array'; items: ArrayItem[] }
  /** `User::class` has the name `class`. */
  | ({ kind: 'classConstant'; name: string } & ClassName)
  /** `text` is how to write it in this file. */
  | { kind: 'constant'; name: string; text: string }
  | { kind: 'new'; instantiation: Instantiation }
  /** An expression of the source, which keeps its text. */
  | { kind: 'source'; node: Expression };

export interface ArrayItem {
  key: ArgumentValue | null;
  value: ArgumentValue;
}

export function stringValue(value: string): ArgumentValue {
  return { kind: 'string', value };
}

export function listValue(values: readonly ArgumentValue[]): ArgumentValue {
  return { kind: 'array', items: values.map((value) => ({ key: null, value })) };
}

/** `['message' => 'Too long', 'max' => 5]`, from the arguments `message: 'Too long', max: 5`. */
export function mapValue(entries: readonly NamedArgument[]): ArgumentValue {
  return {
    kind: 'array',
    items: entries.map(({ name, value }) => ({ key: stringValue(name), value })),
  };
}

/** The items of an array. Any other value counts as a list of one, as under PHP's `(array)`. */
export function valuesIn(value: ArgumentValue | undefined): ArgumentValue[] {
  if (!value || value.kind === 'null') return [];
  return value.kind === 'array' ? value.items.map((item) => item.value) : [value];
}

export function argumentNamed({ arguments: list }: Instantiation, name: string) {
  return list.find((argument) => argument.name === name)?.value;
}

export function withoutArguments<Given extends Instantiation>(
  given: Given,
  ...names: string[]
): Given {
  return { ...given, arguments: given.arguments.filter(({ name }) => !names.includes(name)) };
}

/** `renamed(cache, { maxstale: 'maxStale' })` */
export function renamed<Given extends Instantiation>(
  given: Given,
  newNames: Readonly<Record<string, string>>,
): Given {
  const rename = (name: string) => (Object.hasOwn(newNames, name) && newNames[name]) || name;
  return {
    ...given,
    arguments: given.arguments.map((each) => ({ ...each, name: rename(each.name) })),
  };
}

/** The same value in the form that the symbols and the type system take. An object has no such form. */
export function summaryOf(value: ArgumentValue): Value {
  switch (value.kind) {
    case 'int':
    case 'float':
      return { kind: value.kind, value: Number(value.text) };
    case 'array':
      return {
        kind: 'array',
        items: value.items.map((item) => ({
          key: item.key && summaryOf(item.key),
          value: summaryOf(item.value),
        })),
      };
    case 'classConstant':
      return value.name === 'class'
        ? { kind: 'className', name: value.className }
        : { kind: 'classConstant', class: value.className, name: value.name };
    case 'constant':
      return { kind: 'constant', name: value.name, fallback: null };
    case 'bool':
      return { kind: 'bool', value: value.value };
    case 'null':
      return { kind: 'null' };
    case 'new':
      return { kind: 'unknown' };
    case 'source':
      return valueOfExpression(value.node);
    default:
      return value;
  }
}

/** The objects among the items of an array, or the value itself if it is one. */
export function objectsIn(value: ArgumentValue | undefined): Instantiation[] {
  return valuesIn(value).map((item) => {
    if (item.kind !== 'new') throw new CannotMigrate('it has a value where an annotation belongs');
    return item.instantiation;
  });
}

/** The same arguments for a class beside this one: `ORM\InverseJoinColumn` for `ORM\JoinColumn`. */
export function asSiblingClass<Given extends Instantiation>(given: Given, name: string): Given {
  const beside = (other: string) => qualify(namespaceOf(other), name);
  const written = given.written && beside(given.written);
  return { ...given, className: beside(given.className), written };
}

/** Makes sure that each argument is printed with its name. */
export function withNames<Given extends Instantiation>(given: Given): Given {
  return { ...given, arguments: given.arguments.map(({ name, value }) => ({ name, value })) };
}
