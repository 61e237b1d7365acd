/**
 * Follows the value into a variable, a parameter or a property, and from there to each place that
 * reads it. A declared type that names the concrete class is swapped on the way.
 */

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
import { type Compatibility, compatibilityOf } from './compatibility.ts';
import { parametersReceivingArgument } from './overrides.ts';
import { type Place, type Swap, SwapRefused, type WidenedValue } from './swap.ts';

/** `owner` is the function that the variable belongs to, or the whole file for a global one. */
export function followIntoVariable(
  swap: Swap,
  file: PhpFile,
  owner: Node,
  name: string,
  value: WidenedValue,
): void {
  if (!swap.isFirstVisit(`variable ${file.path} ${owner.start} ${name}`, value)) return;
  const indirectAccess = findIndirectAccess(owner, name);
  if (indirectAccess)
    throw new SwapRefused(`$${name} can be read here in a way that phplx cannot follow`, {
      file,
      node: indirectAccess,
    });
  for (const read of occurrencesOfVariable(owner, name)) swap.follow(file, read, value);
}

/** Follows an argument into the method's parameter, and into that of each overriding method. */
export function followIntoMethod(
  swap: Swap,
  method: MethodInfo,
  position: number,
  value: WidenedValue,
  from: Place,
): void {
  const { sources } = swap.analysis;
  for (const [each, index] of parametersReceivingArgument(swap, method, position, from)) {
    const declared = signatureOfMethod(swap.system, each).parameters[index];
    if (!declared || !swap.isFirstVisit(`parameter ${each} ${index}`, value)) continue;
    const compatibility = compatibilityOf(swap, declared.type, value);
    if (compatibility === 'accepts' && each !== method) continue;
    const located = locateMethod(sources, each);
    const parameter = located?.node.parameters[index];
    // A parameter's type is swapped only in an override, where PHP demands it, or at an injection
    // point, where the rule would report it anyway.
    const maySwap = located && (each !== method || isInjectionPoint(located.node));
    if (compatibility === 'rejects' || (compatibility === 'needs swap' && !maySwap)) {
      throw new SwapRefused(
        `${each} needs ${describeType(declared.type)} in $${declared.name}`,
        each === method ? from : located,
      );
    }
    if (!located || !parameter) throw new SwapRefused(`${each} is declared twice`, from);
    followIntoParameter(swap, located.file, parameter, value, maySwap ?? false);
  }
}

/**
 * Follows the value into one function's body, and into the property if the parameter is promoted.
 */
export function followIntoParameter(
  swap: Swap,
  file: PhpFile,
  parameter: Parameter,
  value: WidenedValue,
  swapsType: boolean,
): void {
  const owner = parameter.parent as Method;
  const { name, isVariadic, isReference } = parameter;
  if (isReference)
    throw new SwapRefused(`$${name.text} is taken by reference`, { file, node: parameter });
  if (swapsType) changeType(swap, file, parameter);
  followIntoVariable(
    swap,
    file,
    owner,
    name.text,
    isVariadic ? { ...value, depth: value.depth + 1 } : value,
  );
  const property =
    isPromoted(parameter) &&
    swap.analysis.typesOf(file).classAt(parameter)?.properties.own(name.text);
  if (property) followIntoProperty(swap, property, value, { file, node: parameter });
}

/**
 * A property's redeclarations in parents and children change with it, since PHP demands one type
 * for all.
 */
export function followIntoProperty(
  swap: Swap,
  property: PropertyInfo,
  value: WidenedValue,
  from: Place,
): void {
  const { analysis, system } = swap;
  if (!swap.isFirstVisit(`property ${property}`, value)) return;
  const redeclarations = relatedPropertiesOf(analysis, property);
  const compatibilities = redeclarations.map((redeclaration) =>
    compatibilityOf(swap, typeOfProperty(system, redeclaration), value),
  );
  if (compatibilities.every((compatibility) => compatibility === 'accepts')) return;
  for (const [index, redeclaration] of redeclarations.entries())
    adaptProperty(swap, redeclaration, compatibilities[index] as Compatibility, value, from);
  for (const { file, node } of requireAllReadable(propertyFetchesOf(analysis, redeclarations))) {
    // Anything else, such as `get_object_vars($this)`, gives the property inside an array.
    const isSingleProperty = node.kind === 'propertyFetch' || node.kind === 'staticPropertyFetch';
    swap.follow(file, node, isSingleProperty ? value : { ...value, depth: value.depth + 1 });
  }
}

/** Swaps the type of one declaration of the property if it needs that, or refuses. */
function adaptProperty(
  swap: Swap,
  property: PropertyInfo,
  compatibility: Compatibility,
  value: WidenedValue,
  from: Place,
): void {
  if (compatibility === 'rejects')
    throw new SwapRefused(
      `${property} needs ${describeType(typeOfProperty(swap.system, property))}`,
      from,
    );
  const located = locateProperty(swap.analysis.sources, property);
  if (!located) throw new SwapRefused(`${property} is declared twice`, from);
  if (property.summary.hasHooks)
    throw new SwapRefused(`${property} has hooks, which phplx does not follow`, located);
  if (compatibility !== 'needs swap') return;
  const { owner, name, visibility } = property;
  if (visibility !== 'private' && !owner.isComplete)
    throw new SwapRefused(
      `a type above ${owner} is unknown, and may declare $${name} too`,
      located,
    );
  if (located.node.kind === 'parameter')
    followIntoParameter(swap, located.file, located.node, value, true);
  else changeType(swap, located.file, located.node);
}

/** The uses that a search found. Refuses if a file that may hold another cannot be parsed. */
export function requireAllReadable({ found, unreadable }: PossibleUses): PossibleUses['found'] {
  if (unreadable) throw new SwapRefused(`${unreadable} may use the value, and it cannot be read`);
  return found;
}

function changeType(swap: Swap, file: PhpFile, node: Parameter | PropertyList): void {
  if (node.kind === 'propertyList' && node.properties.length > 1) {
    throw new SwapRefused('the property shares its type with others', { file, node });
  }
  const { replaced, injectable } = swap;
  const native = classNamesIn(node.type);
  // `DiskStore|CloudStore` must not become `Store|Store`, which PHP rejects. So only the first
  // class is replaced.
  const [, ...later] = replaced.filter((info) => native.some(({ resolved }) => info.is(resolved)));
  for (const info of replaced.filter((each) => !later.includes(each))) {
    if (wouldRepeatInUnion(node, info.name, injectable.name))
      throw new SwapRefused(
        `with ${injectable}, PHP would reject a part of the union as redundant`,
        {
          file,
          node,
        },
      );
    const edits = swapClassInDeclaration(file, node, info.name, injectable.name);
    if (!edits) throw new SwapRefused(`${info} is given type arguments`, { file, node });
    swap.edits.push(...edits);
  }
}
