/** Where a value is kept: variables, parameters, properties and results. Each leads to more uses. */
import { swapClassInDeclaration, wouldRepeatInUnion } from '#editing';
import {
  isPromoted,
  locateMethod,
  locateProperty,
  type MethodInfo,
  type PropertyInfo,
} from '#symbols';
import {
  classNamesIn,
  findIndirectAccess,
  type Method,
  type Node,
  occurrencesOfVariable,
  type Parameter,
  type PhpFile,
  type PropertyList,
} from '#syntax';
import {
  describeType,
  type PossibleUses,
  propertyFetchesOf,
  relatedPropertiesOf,
  signatureOfMethod,
  typeOfProperty,
} from '#types';
import { isInjectionPoint } from '../../../rules/attributes/injectable-version.ts';
import { type Fit, fitOf } from './compatibility.ts';
import { boundParameters } from './overrides.ts';
import { type Loosened, Obstacle, type Place, type Swap } from './swap.ts';

/** `owner` is the function, or the program, whose variable it is. */
export function intoVariable(
  swap: Swap,
  file: PhpFile,
  owner: Node,
  name: string,
  value: Loosened,
): void {
  if (!swap.isNew(`variable ${file.path} ${owner.start} ${name}`, value)) return;
  const hidden = findIndirectAccess(owner, name);
  if (hidden)
    throw new Obstacle(`$${name} can be read here in a way that phplx cannot follow`, {
      file,
      node: hidden,
    });
  for (const read of occurrencesOfVariable(owner, name)) swap.follow(file, read, value);
}

/** The parameter of a method, and of each method that overrides it. */
export function intoParameter(
  swap: Swap,
  method: MethodInfo,
  position: number,
  value: Loosened,
  from: Place,
): void {
  const { sources } = swap.analysis;
  for (const [each, index] of boundParameters(swap, method, position, from)) {
    const declared = signatureOfMethod(swap.system, each).parameters[index];
    if (!declared || !swap.isNew(`parameter ${each} ${index}`, value)) continue;
    const fit = fitOf(swap, declared.type, value);
    if (fit === 'holds' && each !== method) continue;
    const located = locateMethod(sources, each);
    const parameter = located?.node.parameters[index];
    // Another method's type changes only if the rule would ask for that too, or if PHP does.
    const maySwap = located && (each !== method || isInjectionPoint(located.node));
    if (fit === 'no' || (fit === 'swap' && !maySwap)) {
      throw new Obstacle(
        `${each} needs ${describeType(declared.type)} in $${declared.name}`,
        each === method ? from : located,
      );
    }
    if (!located || !parameter) throw new Obstacle(`${each} is declared twice`, from);
    enterParameter(swap, located.file, parameter, value, maySwap ?? false);
  }
}

export function enterParameter(
  swap: Swap,
  file: PhpFile,
  parameter: Parameter,
  value: Loosened,
  swapsType: boolean,
): void {
  const owner = parameter.parent as Method;
  const { name, isVariadic, isReference } = parameter;
  if (isReference)
    throw new Obstacle(`$${name.text} is taken by reference`, { file, node: parameter });
  if (swapsType) changeType(swap, file, parameter);
  intoVariable(
    swap,
    file,
    owner,
    name.text,
    isVariadic ? { ...value, depth: value.depth + 1 } : value,
  );
  const property =
    isPromoted(parameter) &&
    swap.analysis.typesOf(file).classAt(parameter)?.properties.own(name.text);
  if (property) intoProperty(swap, property, value, { file, node: parameter });
}

/** A property with all its redeclarations, since PHP demands one type of them. */
export function intoProperty(
  swap: Swap,
  property: PropertyInfo,
  value: Loosened,
  from: Place,
): void {
  const { analysis, system } = swap;
  if (!swap.isNew(`property ${property}`, value)) return;
  const relatives = relatedPropertiesOf(analysis, property);
  const fits = relatives.map((relative) => fitOf(swap, typeOfProperty(system, relative), value));
  if (fits.every((fit) => fit === 'holds')) return;
  for (const [index, relative] of relatives.entries())
    fitProperty(swap, relative, fits[index] as Fit, value, from);
  for (const { file, node } of placesOf(propertyFetchesOf(analysis, relatives))) {
    const isAlone = node.kind === 'propertyFetch' || node.kind === 'staticPropertyFetch';
    swap.follow(file, node, isAlone ? value : { ...value, depth: value.depth + 1 });
  }
}

function fitProperty(
  swap: Swap,
  property: PropertyInfo,
  fit: Fit,
  value: Loosened,
  from: Place,
): void {
  if (fit === 'no')
    throw new Obstacle(
      `${property} needs ${describeType(typeOfProperty(swap.system, property))}`,
      from,
    );
  const located = locateProperty(swap.analysis.sources, property);
  if (!located) throw new Obstacle(`${property} is declared twice`, from);
  if (property.summary.hasHooks)
    throw new Obstacle(`${property} has hooks, which phplx does not follow`, located);
  if (fit !== 'swap') return;
  const { owner, name, visibility } = property;
  if (visibility !== 'private' && !owner.isComplete)
    throw new Obstacle(`a type above ${owner} is unknown, and may declare $${name} too`, located);
  if (located.node.kind === 'parameter')
    enterParameter(swap, located.file, located.node, value, true);
  else changeType(swap, located.file, located.node);
}

export function placesOf({ found, unreadable }: PossibleUses): PossibleUses['found'] {
  if (unreadable) throw new Obstacle(`${unreadable} may use the value, and it cannot be read`);
  return found;
}

function changeType(swap: Swap, file: PhpFile, node: Parameter | PropertyList): void {
  if (node.kind === 'propertyList' && node.properties.length > 1) {
    throw new Obstacle('the property shares its type with others', { file, node });
  }
  const { replaced, injectable } = swap;
  const native = classNamesIn(node.type);
  // PHP does not allow one class twice in a union, so of two only the first gives way.
  const [, ...later] = replaced.filter((info) => native.some(({ resolved }) => info.is(resolved)));
  for (const info of replaced.filter((each) => !later.includes(each))) {
    if (wouldRepeatInUnion(node, info.name, injectable.name))
      throw new Obstacle(`with ${injectable}, PHP would reject a part of the union as redundant`, {
        file,
        node,
      });
    const edits = swapClassInDeclaration(file, node, info.name, injectable.name);
    if (!edits) throw new Obstacle(`${info} is given type arguments`, { file, node });
    swap.edits.push(...edits);
  }
}
