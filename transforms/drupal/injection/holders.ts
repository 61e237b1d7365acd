/** Where a class keeps a service, or can. */
import { type ClassInfo, locateClass, locateMethod } from '#symbols';
import { descendantsOf, type Node, shortName } from '#syntax';
import {
  asPropertyAssignment,
  ownProperty,
  parentConstructorCall,
  propertiesAssignedIn,
} from '../../../rules/drupal/classes/class-code.ts';
import type { Site } from '../../../rules/drupal/site/extensions.ts';
import type { Dependency } from './dependency.ts';
import type { Target } from './wiring.ts';

export interface Holder {
  name: string;
  /** An ancestor declares it for this purpose, as `ControllerBase` does `$entityTypeManager`. */
  isInherited: boolean;
}

/** The property that keeps a parameter of the constructor for good, if the class can read it. */
export function propertyHolding({ analysis, info, node }: Target, position: number) {
  const name = storedAs(analysis, info, position);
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

function storedAs(site: Site, info: ClassInfo | undefined, position: number): string | undefined {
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
  if (stored) return ownProperty(stored.target);
  const passed = parentConstructorCall(code)?.arguments.items ?? [];
  const index = passed.findIndex(({ value, name }) => !name && isParameter(value));
  return index < 0 ? undefined : storedAs(site, method.owner.parent, index);
}

/** A name for the property that nothing above, in or below the class has taken. */
export function newHolder(target: Target, dependency: Dependency): Holder | undefined {
  const { analysis, info } = target;
  const family = [info, ...analysis.symbols.descendantsOf(info)];
  const written = family.flatMap((each) => locateClass(analysis.sources, each)?.node ?? []);
  const variables = variablesOfConstructor(target);
  const base = nameFor(dependency);
  for (const name of [base, `${base}Service`]) {
    if (variables.includes(name) || variables.includes(snakeCase(name))) continue;
    if (written.flatMap(propertiesAssignedIn).includes(name)) continue;
    if (isMeantFor(info, name, dependency)) return { name, isInherited: true };
    const isUsed = written
      .flatMap((each) => descendantsOf(each))
      .some((node) => ownProperty(node) === name);
    if (!isUsed && family.every(({ properties }) => properties.has(name) === 'no'))
      return { name, isInherited: false };
  }
  return undefined;
}

/** A name that no variable of the constructor has, for a service that only it uses. */
export function parameterName(target: Target, dependency: Dependency): string | undefined {
  const taken = variablesOfConstructor(target);
  const base = snakeCase(nameFor(dependency));
  return [base, `${base}_service`].find((name) => !taken.includes(name));
}

function variablesOfConstructor({ initializer }: Target): string[] {
  return (initializer ? descendantsOf(initializer.node) : []).flatMap((node) => {
    if (node.kind === 'parameter') return node.name.text;
    return node.kind === 'variable' ? node.name : [];
  });
}

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

function isMeantFor(info: ClassInfo, name: string, { type }: Dependency): boolean {
  const property = info.properties.find(name);
  if (property?.visibility !== 'protected' || property.owner === info) return false;
  const { isStatic, isReadonly, type: native, doc } = property.summary;
  const declared = native ?? /@var\s+(\S+)/.exec(doc ?? '')?.[1] ?? '';
  return !isStatic && !isReadonly && declared.split('|').includes(`\\${type}`);
}

/** `shop.price_formatter` gives `priceFormatter`, and `plugin.manager.block` `blockManager`. */
function nameFor({ service: { id, provider } }: Dependency): string {
  const own = id.startsWith(`${provider}.`) ? id.slice(provider.length + 1) : id;
  const telling = /[._]/.test(own) ? own : id;
  const words = shortName(telling)
    .replace(/Interface$/, '')
    .replace(/^plugin\.manager\.(.+)/, '$1.manager')
    .replace(/^datetime\./, '');
  return words
    .replace(/[^a-z\d]+(.?)/gi, (_, letter: string) => letter.toUpperCase())
    .replace(/^\d*./, (first) => first.replace(/^\d+/, '').toLowerCase());
}
