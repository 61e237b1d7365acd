import type { Expression } from '../../../src/syntax/nodes.ts';
import { ownerOfVariable } from '../../../src/syntax/variables.ts';
import { propertiesReachedBy } from '../../../src/types/references.ts';
import { intoProperty, intoVariable } from './holders.ts';
import { deeper, Obstacle, type Swap, type Use } from './swap.ts';

/** The value goes into the left side of an assignment, or into the variable of a `foreach`. */
export function storeIn(swap: Swap, use: Use, target: Expression): void {
  const { file, value } = use;
  if (target.kind === 'variable' && !/^(?:GLOBALS$|_[A-Z])/.test(target.name)) {
    intoVariable(swap, file, ownerOfVariable(target), target.name, value);
  } else if (target.kind === 'indexFetch') {
    storeIn(swap, deeper(use, 1), target.target);
  } else if (target.kind === 'array' && value.depth > 0) {
    for (const item of target.items) if (item) storeIn(swap, deeper(use, -1), item.value);
  } else {
    const isProperty = target.kind === 'propertyFetch' || target.kind === 'staticPropertyFetch';
    const properties = isProperty
      ? propertiesReachedBy(swap.analysis.typesOf(file), target)
      : undefined;
    if (!properties?.length)
      throw new Obstacle('the value is stored where phplx cannot follow it', {
        file,
        node: target,
      });
    for (const property of properties) intoProperty(swap, property, value, { file, node: target });
  }
}
