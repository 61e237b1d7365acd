/** Finds the code that asks whether two objects are of the same class. */

import type { Node } from '#syntax';
import { classNamesIn, isCallOf, isThis } from '#syntax';
import type { ObserverFinder } from '../observer.ts';
import { observerAt } from '../observer.ts';
import { classesNamedBy, sourcesOf } from './reflected.ts';

export const classComparisons: ObserverFinder = {
  pattern: /instanceof\s*[$(]|(?:get_class\s*\([^;]*|\$\w+::class\s*)[!=]=/i,
  find(file) {
    // `$new instanceof $old` also takes a class's name, which is harmless, so `$old` must be an object.
    const instances = file
      .nodesOf('instanceof')
      .flatMap((node) => (isObject(node.class) ? { node, object: node.class } : []));
    const comparisons = file.nodesOf('binary').flatMap((node) => {
      const [object, other] = [node.left, node.right].map(objectWhoseClassIs);
      return /^[!=]==?$/.test(node.operator) && object && other ? { node, object } : [];
    });
    return [...instances, ...comparisons].flatMap(({ node, object }) =>
      classesNamedBy(object).map((className) => observerAt(file, node, { className })),
    );
  },
};

function isObject(node: Node): boolean {
  if (node.kind !== 'variable') return false;
  const isObjectSource = (source: Node | undefined) =>
    source?.kind === 'new' ||
    (source?.kind === 'parameter' &&
      (classNamesIn(source.type).length > 0 ||
        (source.type?.kind === 'keywordType' && source.type.name === 'object')));
  return isThis(node) || sourcesOf(node).some(isObjectSource);
}

/** The `$a` of `get_class($a)` or `$a::class`. */
function objectWhoseClassIs(node: Node): Node | undefined {
  if (node.kind === 'call')
    return isCallOf(node, 'get_class') ? node.arguments.items[0]?.value : undefined;
  return node.kind === 'classConstantFetch' && node.class.kind !== 'name' ? node.class : undefined;
}
