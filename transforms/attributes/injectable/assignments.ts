import {
  type Expression,
  type IndexFetch,
  type PropertyFetch,
  type StaticFetch,
  scopeOfVariable,
} from '#syntax';
import { canAccess, objectsIn, propertiesReachedBy, receiversIn } from '#types';
import { intoParameter, intoProperty, intoVariable } from './declarations.ts';
import { deeper, Obstacle, type Swap, type Use } from './swap.ts';

const SUPERGLOBAL = /^(?:GLOBALS$|_[A-Z])/;
const OUT_OF_SIGHT = 'the value is stored where phplx cannot follow it';

/** The value goes into the left side of an assignment, or into the variable of a `foreach`. */
export function storeIn(swap: Swap, use: Use, target: Expression): void {
  const { file, value } = use;
  if (target.kind === 'variable' && !SUPERGLOBAL.test(target.name)) {
    intoVariable(swap, file, scopeOfVariable(target), target.name, value);
  } else if (target.kind === 'indexFetch') {
    storeInElement(swap, use, target);
  } else if (target.kind === 'array' && value.depth > 0) {
    for (const item of target.items) if (item) storeIn(swap, deeper(use, -1), item.value);
  } else if (target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch') {
    storeInProperty(swap, use, target);
  } else {
    throw new Obstacle(OUT_OF_SIGHT, { file, node: target });
  }
}

function storeInElement(swap: Swap, use: Use, { target }: IndexFetch): void {
  const containers = receiversIn(swap.analysis.typesOf(use.file).of(target));
  for (const { info } of containers.flatMap((container) => objectsIn(swap.system, container))) {
    const setter = info.methods.find('offsetSet');
    if (setter?.writtenIn.place.origin === 'project')
      intoParameter(swap, setter, 1, use.value, use);
  }
  storeIn(swap, deeper(use, 1), target);
}

function storeInProperty(
  swap: Swap,
  { file, value }: Use,
  node: PropertyFetch | StaticFetch,
): void {
  const types = swap.analysis.typesOf(file);
  const properties = propertiesReachedBy(types, node);
  // A property that is hidden from here is written through `__set`.
  if (!properties?.every((property) => canAccess(types.classAt(node), property)))
    throw new Obstacle(OUT_OF_SIGHT, { file, node });
  for (const property of properties) intoProperty(swap, property, value, { file, node });
}
