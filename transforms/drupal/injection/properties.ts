/**
 * Finds the property in which a class already stores a service, or chooses a name for a new one.
 */
import { type ClassInfo, locateClass, locateMethod } from '#symbols';
import { descendantsOf, type Node, shortName } from '#syntax';
import {
  asPropertyAssignment,
  parentConstructorCall,
  propertiesAssignedIn,
  thisPropertyName,
} from '../../../rules/drupal/classes/class-code.ts';
import type { SiteContext } from '../../../rules/drupal/site/extensions.ts';
import type { Dependency } from './dependency.ts';
import type { TargetClass } from './wiring.ts';

export interface ServiceProperty {
  name: string;
  /** Whether a parent already declares it, as `ControllerBase` does `$entityTypeManager`. */
  isInherited: boolean;
}

/**
 * The property that stores the constructor parameter at this position, provided that the class can
 * read it and that none of its other methods assigns to it.
 */
export function propertyHolding({ analysis, info, node }: TargetClass, position: number) {
  const name = propertyStoring(analysis, info, position);
  const property = name === undefined ? undefined : info.properties.find(name);
  if (!property || (property.visibility === 'private' && property.owner !== info)) return undefined;
  const isChanged = node.members.some(
    (member) =>
      member.kind === 'method' &&
      member.name.text !== '__construct' &&
      propertiesAssignedIn(member).includes(property.name),
  );
  return isChanged ? undefined : name;
}

/**
 * Follows a parameter to its property: by promotion, by `$this->name = $name;`, or through
 * `parent::__construct($name)`.
 */
function propertyStoring(
  site: SiteContext,
  info: ClassInfo | undefined,
  position: number,
): string | undefined {
  const method = info?.methods.find('__construct');
  const code = method && locateMethod(site.sources, method)?.node;
  const parameter = code?.parameters[position];
  if (!method || !code || !parameter) return undefined;
  if (parameter.modifiers.length > 0) return parameter.name.text;
  const isParameter = (node: Node) => node.kind === 'variable' && node.name === parameter.name.text;
  if (descendantsOf(code).some((node) => node.kind === 'assignment' && isParameter(node.target)))
    return undefined;
  const stored = code.body?.statements
    .map(asPropertyAssignment)
    .find((assignment) => assignment && isParameter(assignment.value));
  if (stored) return thisPropertyName(stored.target);
  const passed = parentConstructorCall(code)?.arguments.items ?? [];
  const index = passed.findIndex(({ value, name }) => !name && isParameter(value));
  return index < 0 ? undefined : propertyStoring(site, method.owner.parent, index);
}

/**
 * Chooses a property whose name is free in the class, its parents and its subclasses, or an
 * inherited one that is meant for this service.
 */
export function propertyForService(
  target: TargetClass,
  dependency: Dependency,
): ServiceProperty | undefined {
  const { analysis, info } = target;
  const classAndSubclasses = [info, ...analysis.symbols.descendantsOf(info)];
  const declarations = classAndSubclasses.flatMap(
    (each) => locateClass(analysis.sources, each)?.node ?? [],
  );
  const variables = variablesOfConstructor(target);
  const base = nameFor(dependency);
  for (const name of [base, `${base}Service`]) {
    if (variables.includes(name) || variables.includes(snakeCase(name))) continue;
    if (declarations.flatMap(propertiesAssignedIn).includes(name)) continue;
    if (isInheritedForService(info, name, dependency)) return { name, isInherited: true };
    const isUsed = declarations
      .flatMap((each) => descendantsOf(each))
      .some((node) => thisPropertyName(node) === name);
    if (!isUsed && classAndSubclasses.every(({ properties }) => properties.has(name) === 'no'))
      return { name, isInherited: false };
  }
  return undefined;
}

/** A name that is free in the constructor, for a service that only the constructor uses. */
export function parameterName(target: TargetClass, dependency: Dependency): string | undefined {
  const taken = variablesOfConstructor(target);
  const base = snakeCase(nameFor(dependency));
  return [base, `${base}_service`].find((name) => !taken.includes(name));
}

function variablesOfConstructor({ constructorCode }: TargetClass): string[] {
  return (constructorCode ? descendantsOf(constructorCode.node) : []).flatMap((node) => {
    if (node.kind === 'parameter') return node.name.text;
    return node.kind === 'variable' ? node.name : [];
  });
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

/**
 * Whether a parent declares a protected, writable property with this name and the service's type.
 */
function isInheritedForService(info: ClassInfo, name: string, { type }: Dependency): boolean {
  const property = info.properties.find(name);
  if (property?.visibility !== 'protected' || property.owner === info) return false;
  const { isStatic, isReadonly, type: native, doc } = property.summary;
  const declared = native ?? /@var\s+(\S+)/.exec(doc ?? '')?.[1] ?? '';
  return !isStatic && !isReadonly && declared.split('|').includes(`\\${type}`);
}

/**
 * `shop.price_formatter` gives `priceFormatter`, and `plugin.manager.block` gives `blockManager`.
 * The module's name stays where only one word would be left: `shop.client` gives `shopClient`.
 */
function nameFor({ service: { id, provider } }: Dependency): string {
  const withoutModule = id.startsWith(`${provider}.`) ? id.slice(provider.length + 1) : id;
  const descriptive = /[._]/.test(withoutModule) ? withoutModule : id;
  const words = shortName(descriptive)
    .replace(/Interface$/, '')
    .replace(/^plugin\.manager\.(.+)/, '$1.manager')
    .replace(/^datetime\./, '');
  return words
    .replace(/[^a-z\d]+(.?)/gi, (_, letter: string) => letter.toUpperCase())
    .replace(/^\d*./, (first) => first.replace(/^\d+/, '').toLowerCase());
}
