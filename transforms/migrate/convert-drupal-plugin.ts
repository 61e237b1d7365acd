import { isDeepStrictEqual } from 'node:util';
import type { Analysis } from '#analysis';
import type { ClassInfo, ParameterSummary } from '#symbols';
import { locateProperty, nameOfValue, valueOfExpression } from '#symbols';
import { findAttribute, shortName } from '#syntax';
import { constructorParametersOf, parameterFor } from '../../rules/migrate/binding/binder.ts';
import { CannotMigrate } from '../../rules/migrate/binding/cannot-migrate.ts';
import type { ArgumentValue, NamedArgument } from '../../rules/migrate/binding/values.ts';
import { mapValue, summaryOf } from '../../rules/migrate/binding/values.ts';
import { pluginAnnotation } from '../../rules/migrate/drupal-plugins.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';
import type { Conversion } from './annotations/conversion.ts';
import { NeedsUpgrade } from './annotations/or-refusal.ts';
import type { Annotation } from './annotations/read-annotation.ts';
import { takesOnlyMarkup, translatable, valueOfNested } from './drupal/nested-values.ts';
import { attributeClassFor, upgradeForPlugin } from './drupal/plugin-types.ts';

export const convertDrupalPlugin = defineAnnotationTransform(pluginAnnotation, {
  explanation: `Writes the attribute that the plug-in's manager reads (safe), once the lowest Drupal of
    the site, or of the module's \`core_version_requirement\`, has it. \`@Translation\` becomes
    \`new TranslatableMarkup\`, and an entity type's further keys go under \`additional\`.

    It is unsafe where a plain string becomes translatable, and where the class builds on one that is
    not installed, since Drupal must load a class to read its attribute. There is no fix for a key
    that the attribute lacks, or for a type of plug-in that has no attribute.`,
  keepsTypes: true,
  arrange: (annotations, conversion) =>
    annotations.map((annotation) => asAttribute(annotation, conversion)),
});

function asAttribute(annotation: Annotation, conversion: Conversion): Annotation {
  const { analysis, annotated, cautions } = conversion;
  const { file, declaration } = annotated;
  if (annotated.annotations.length > 1 || valueOfNested(annotation, []))
    throw new CannotMigrate(
      "the class of the plug-in's annotation was not found; is its module installed?",
    );
  const annotationClass = conversion.classOf(annotation);
  const { info, isRead } = attributeClassFor(analysis, annotationClass);
  const upgrade = upgradeForPlugin(analysis, file.path, info);
  if (upgrade) throw new NeedsUpgrade(upgrade);
  if (findAttribute(declaration, info.name))
    throw new CannotMigrate(
      `Drupal reads its #[${shortName(info.name)}] and ignores the annotation; delete that`,
    );
  if (!isRead) cautions.push(`no plug-in manager was found that reads ${info.name}`);
  if (declaration.kind === 'class' && !analysis.symbols.classOf(declaration, file).isComplete)
    cautions.push(
      'Drupal loads the class to read its attribute, and a parent or trait of it is not installed',
    );

  const parameters = constructorParametersOf(info) ?? [];
  const given = annotation.arguments.map(({ name, value, isPositional }): NamedArgument => {
    const parameter = isPositional ? parameters[0] : parameterFor(parameters, name);
    const becomesMarkup = value.kind === 'string' && takesOnlyMarkup(parameter?.type);
    if (becomesMarkup) cautions.push(`"${name}" is a plain string, and becomes translatable`);
    const converted = becomesMarkup ? translatable(value) : withNestedValues(value, conversion);
    return {
      name: parameter?.isVariadic ? name : (parameter?.name ?? name),
      value: converted,
      isPositional,
    };
  });
  const list = [...given];
  for (const argument of defaultsOf(analysis, annotationClass, given)) {
    const parameter = parameterFor(parameters, argument.name);
    if (!parameter)
      cautions.push(
        `the definition loses the default of "${argument.name}", which the attribute lacks`,
      );
    else if (!isDeepStrictEqual(summaryOf(argument.value), parameter.default)) list.push(argument);
  }
  return {
    ...annotation,
    className: info.name,
    written: undefined,
    passedAs: 'parameters',
    arguments: withAdditional(analysis, parameters, list),
  };
}

function withNestedValues(value: ArgumentValue, conversion: Conversion): ArgumentValue {
  if (value.kind === 'array') {
    const items = value.items.map((item) => ({
      ...item,
      value: withNestedValues(item.value, conversion),
    }));
    return { kind: 'array', items };
  }
  if (value.kind !== 'new') return value;
  const list = value.instantiation.arguments.map((each) => ({
    ...each,
    value: withNestedValues(each.value, conversion),
  }));
  const nested = valueOfNested({ ...value.instantiation, arguments: list }, conversion.cautions);
  if (!nested)
    throw new CannotMigrate(`the nested @${value.instantiation.written} must be converted by hand`);
  return nested;
}

/** The defaults of the annotation's class that are not empty, and that this annotation does not replace. */
function defaultsOf(
  { sources }: Analysis,
  annotationClass: ClassInfo,
  given: readonly NamedArgument[],
): NamedArgument[] {
  return annotationClass.properties.all.flatMap((property): NamedArgument[] => {
    const { name } = property;
    const node = given.some((each) => each.name === name)
      ? undefined
      : locateProperty(sources, property)?.node;
    const written = node?.kind === 'propertyList' && node.properties[0]?.default;
    const value = written ? valueOfExpression(written) : undefined;
    if (value?.kind === 'int') return [{ name, value: { kind: 'int', text: String(value.value) } }];
    return value?.kind === 'bool' || (value?.kind === 'string' && value.value !== '')
      ? [{ name, value }]
      : [];
  });
}

/** An entity type keeps the keys for which it has no property under `additional`. */
function withAdditional(
  { symbols }: Analysis,
  parameters: readonly ParameterSummary[],
  list: NamedArgument[],
): NamedArgument[] {
  const typeClass = parameters.find(({ name }) => name === 'entity_type_class')?.default;
  const properties = typeClass && symbols.findClass(nameOfValue(typeClass) ?? '')?.properties;
  const further = list.filter(
    ({ name }) => !parameterFor(parameters, name) && properties?.has(name) === 'no',
  );
  if (further.length === 0) return list;
  return [
    ...list.filter((each) => !further.includes(each)),
    { name: 'additional', value: mapValue(further) },
  ];
}
