/**
 * An annotation of swagger-php takes its children in any order and without names. Its attribute
 * takes them as arguments, such as `parameters:` and `responses:`.
 */

import type { Analysis } from '#analysis';
import type { ClassInfo } from '#symbols';
import { locateProperty, nameOfValue, textOfValue, valueOfExpression } from '#symbols';
import { shortName } from '#syntax';
import { constructorParametersOf, parameterFor } from '../../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../../rules/migrate/binding/cannot-migrate.ts';
import type { ArgumentValue, NamedArgument } from '../../../rules/migrate/binding/values.ts';
import { listValue, objectsIn } from '../../../rules/migrate/binding/values.ts';
import type { Conversion } from '../annotations/conversion.ts';
import type { Annotation } from '../annotations/read-annotation.ts';

/** `annotationClass` is the class in `OpenApi\Annotations`, and `attributeClass` its twin. */
export function withChildrenNamed(
  conversion: Conversion,
  annotation: Annotation,
  annotationClass: ClassInfo,
  attributeClass: ClassInfo,
): NamedArgument[] {
  const parameters = constructorParametersOf(attributeClass) ?? [];
  const unnamed = annotation.arguments.find(({ isPositional }) => isPositional);
  const groups = new Map<string, ArgumentValue[]>();
  for (const child of objectsIn(unnamed?.value)) {
    const childClass = conversion.classOf(child);
    const name = argumentFor(conversion.analysis, annotationClass, childClass);
    if (!name || !parameters.some((each) => each.name === name))
      throw new CannotMigrate(
        `${attributeClass.name} has no argument for @${child.written}`,
        annotation.range,
      );
    groups.set(name, [...(groups.get(name) ?? []), { kind: 'new', instantiation: child }]);
  }
  const children = [...groups].map(([name, values]) => {
    const [only] = values as [ArgumentValue];
    const { binder } = conversion;
    const type = parameterFor(parameters, name)?.type ?? null;
    const takesOne = values.length === 1 && binder.fits(binder.typeOf(only), type) === 'yes';
    return { name, value: takesOne ? only : listValue(values) };
  });
  return [...annotation.arguments.filter((argument) => argument !== unnamed), ...children];
}

/** Each class lists its children in `$_nested`, as in `Header::class => ['headers', 'header']`. */
function argumentFor(
  { sources }: Analysis,
  parent: ClassInfo,
  child: ClassInfo,
): string | undefined {
  // These two stand for a `MediaType`, and are in no list.
  if (/^(?:Json|Xml)Content$/.test(shortName(child.name))) return 'content';
  const property = parent.properties.find('_nested');
  const node = property && locateProperty(sources, property)?.node;
  const table = node?.kind === 'propertyList' && node.properties[0]?.default;
  const value = table ? valueOfExpression(table) : undefined;
  const entries = value?.kind === 'array' ? value.items : [];
  // The nearest class decides: an `Items` is also a `Schema`.
  for (const each of [child, ...child.ancestors]) {
    const target = entries.find(({ key }) => key && each.is(nameOfValue(key) ?? ''))?.value;
    const name = target?.kind === 'array' ? target.items[0]?.value : target;
    if (name) return textOfValue(name);
  }
  return undefined;
}

/** Whether swagger-php would move one attribute into another beside it. It does not for annotations. */
export function isChildOfSibling(
  analysis: Analysis,
  child: ClassInfo,
  sibling: ClassInfo,
): boolean {
  return child !== sibling && argumentFor(analysis, sibling, child) !== undefined;
}
