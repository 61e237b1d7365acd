/** What Drupal's nested annotations, such as `@Translation`, become inside an attribute. */

import type { NativeType } from '#symbols';
import { nameOfValue } from '#symbols';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type {
  ArgumentValue,
  Instantiation,
  NamedArgument,
} from '../../../rules/migrate/binding/values.ts';
import {
  argumentNamed,
  listValue,
  mapValue,
  summaryOf,
  withoutArguments,
} from '../../../rules/migrate/binding/values.ts';

const MARKUP = 'Drupal\\Core\\StringTranslation\\TranslatableMarkup';
const CONTEXTS = 'Drupal\\Core\\Plugin\\Context';

/** The value that the annotation's `get()` returns, or nothing if it is not one of these. */
export function valueOfNested(
  annotation: Instantiation,
  cautions: string[],
): ArgumentValue | undefined {
  switch (annotation.className) {
    case 'Drupal\\Core\\Annotation\\Translation':
      return translation(annotation);
    case 'Drupal\\Core\\Annotation\\PluralTranslation':
      return mapValue(annotation.arguments);
    case 'Drupal\\Core\\Annotation\\ContextDefinition':
      return contextDefinition(annotation, cautions);
    default:
      return undefined;
  }
}

export function translatable(text: ArgumentValue, ...more: NamedArgument[]): ArgumentValue {
  const list = [{ name: 'string', value: text, isPositional: true }, ...more];
  return { kind: 'new', instantiation: { className: MARKUP, arguments: list } };
}

export function takesOnlyMarkup(type: NativeType | null | undefined): boolean {
  return type?.includes(MARKUP) === true && !type.split('|').includes('string');
}

function translation(annotation: Instantiation): ArgumentValue {
  const [text, placeholders, context] = ['value', 'arguments', 'context'].map((name) =>
    argumentNamed(annotation, name),
  );
  if (!text) throw new CannotMigrate('a @Translation has no text');
  // Drupal's tool for extracting strings reads these arguments by position.
  const more: NamedArgument[] = [
    ...(placeholders || context
      ? [{ name: 'arguments', value: placeholders ?? listValue([]) }]
      : []),
    ...(context
      ? [{ name: 'options', value: mapValue([{ name: 'context', value: context }]) }]
      : []),
  ];
  return translatable(text, ...more.map((each) => ({ ...each, isPositional: true })));
}

function contextDefinition(annotation: Instantiation, cautions: string[]): ArgumentValue {
  const type = argumentNamed(annotation, 'value');
  const own = argumentNamed(annotation, 'class');
  if (type?.kind !== 'string') throw new CannotMigrate('a @ContextDefinition has no data type');
  const usual = `${CONTEXTS}\\${type.value.startsWith('entity:') ? 'Entity' : ''}ContextDefinition`;
  const className = (own && nameOfValue(summaryOf(own))) ?? usual;
  const plain = ['label', 'description'].find(
    (name) => argumentNamed(annotation, name)?.kind === 'string',
  );
  if (plain)
    cautions.push(
      `Drupal ignores a context's ${plain} that is no @Translation, and will then show it`,
    );
  const list = [
    { name: 'data_type', value: type, isPositional: true },
    ...withoutArguments(annotation, 'value', 'class').arguments,
  ];
  return { kind: 'new', instantiation: { className, arguments: list } };
}
