/** Follows the value into the target of an assignment, as in `$this->stores[] = $store`. */

import {
  type Expression,
  type IndexFetch,
  type PropertyFetch,
  type StaticFetch,
  scopeOfVariable,
} from '#syntax';
import { canAccess, objectsIn, propertiesReachedBy, receiversIn } from '#types';
import { followIntoMethod, followIntoProperty, followIntoVariable } from './declarations.ts';
import { type Swap, SwapRefused, type Use, withDepthChangedBy } from './swap.ts';

const SUPERGLOBAL = /^(?:GLOBALS$|_[A-Z])/;
const CANNOT_FOLLOW = 'the value is stored where phplx cannot follow it';

/** `target` is the left side of an assignment, or the variable of a `foreach`. */
export function followAssignmentTo(swap: Swap, use: Use, target: Expression): void {
  const { file, value } = use;
  if (target.kind === 'variable' && !SUPERGLOBAL.test(target.name)) {
    followIntoVariable(swap, file, scopeOfVariable(target), target.name, value);
  } else if (target.kind === 'indexFetch') {
    followIntoArrayElement(swap, use, target);
  } else if (target.kind === 'array' && value.depth > 0) {
    for (const item of target.items)
      if (item) followAssignmentTo(swap, withDepthChangedBy(use, -1), item.value);
  } else if (target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch') {
    followIntoFetchedProperty(swap, use, target);
  } else {
    throw new SwapRefused(CANNOT_FOLLOW, { file, node: target });
  }
}

/**
 * `$all[] = $store` makes `$all` a collection of the value, and on an object calls `offsetSet()`.
 */
function followIntoArrayElement(swap: Swap, use: Use, { target }: IndexFetch): void {
  const containers = receiversIn(swap.analysis.typesOf(use.file).of(target));
  for (const { info } of containers.flatMap((container) => objectsIn(swap.system, container))) {
    const setter = info.methods.find('offsetSet');
    if (setter?.writtenIn.place.origin === 'project')
      followIntoMethod(swap, setter, 1, use.value, use);
  }
  followAssignmentTo(swap, withDepthChangedBy(use, 1), target);
}

function followIntoFetchedProperty(
  swap: Swap,
  { file, value }: Use,
  node: PropertyFetch | StaticFetch,
): void {
  const types = swap.analysis.typesOf(file);
  const properties = propertiesReachedBy(types, node);
  // Writing a property that is not visible from here calls `__set()`, which is not followed.
  if (!properties?.every((property) => canAccess(types.classAt(node), property)))
    throw new SwapRefused(CANNOT_FOLLOW, { file, node });
  for (const property of properties) followIntoProperty(swap, property, value, { file, node });
}
