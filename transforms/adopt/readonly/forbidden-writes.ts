/** Finds writes that work on a `@readonly` property, but would throw if it were `readonly`. */

import type { Analysis } from '#analysis';
import { type Refusal, refuse } from '#editing';
import type { PropertyInfo } from '#symbols';
import {
  containsRange,
  enclosing,
  enclosingFunction,
  isConstructor,
  isThis,
  PhpFile,
  type PropertyFetch,
  propertyNameOf,
  valueAssignedTo,
} from '#syntax';
import {
  type FileTypes,
  isModified,
  outermostIndexFetch,
  phpFilesAccessing,
  possibleClassesOf,
  propertiesFetchedBy,
} from '#types';

/** Refuses at the first such write. PHP allows only one write, and only from inside the class. */
export function forbiddenWriteTo(analysis: Analysis, property: PropertyInfo): Refusal | undefined {
  for (const path of pathsThatCanWrite(analysis, property)) {
    const file = analysis.sources.open(path);
    if (!(file instanceof PhpFile)) return refuse(`${path} cannot be read, and may write to it`);
    const types = analysis.typesOf(file);
    const writes = file.nodesOf('propertyFetch').filter((node) => isWriteTo(types, node, property));
    const node = writes.find(
      (write, index) =>
        property.summary.isPromoted ||
        !isInitialization(types, write, property) ||
        writes.slice(0, index).some((earlier) => !areInOppositeBranches(earlier, write)),
    );
    if (node) return refuse('PHP would throw on this write to it', { file, node });
  }
  return undefined;
}

function pathsThatCanWrite({ sources }: Analysis, { owner, name, visibility }: PropertyInfo) {
  if (visibility !== 'private') return phpFilesAccessing(sources, name);
  return new Set([owner, ...owner.allTraits].flatMap(({ place }) => place.path ?? []));
}

function isWriteTo(types: FileTypes, node: PropertyFetch, { owner, name }: PropertyInfo): boolean {
  if (propertyNameOf(node) !== name || !(isModified(types, node) || isReturnedByReference(node)))
    return false;
  const isOwnTrait = possibleClassesOf(types, types.of(node.object)).some((info) =>
    owner.allTraits.some((trait) => trait.is(info.name)),
  );
  return (
    isOwnTrait || propertiesFetchedBy(types, node, name).some((each) => each.owner.is(owner.name))
  );
}

/** Whether the write is `$this->name = …` in the class's own constructor, outside any loop. */
function isInitialization(types: FileTypes, node: PropertyFetch, { owner }: PropertyInfo): boolean {
  const enclosingMethod = enclosingFunction(node);
  if (enclosingMethod?.kind !== 'method' || !isConstructor(enclosingMethod)) return false;
  if (enclosing(node, 'for', 'foreach', 'while', 'doWhile', 'method') !== enclosingMethod)
    return false;
  const isOwn = isThis(node.object) && types.classAt(node)?.is(owner.name) === true;
  return isOwn && valueAssignedTo(node) !== undefined;
}

/**
 * Whether one write is in the body of an `if` and the other in its `else`, so that only one runs.
 */
function areInOppositeBranches(earlier: PropertyFetch, later: PropertyFetch): boolean {
  for (
    let ifStatement = enclosing(earlier, 'if');
    ifStatement;
    ifStatement = enclosing(ifStatement, 'if')
  ) {
    const { body, alternate } = ifStatement;
    if (alternate && containsRange(alternate, later) && containsRange(body, earlier)) return true;
  }
  return false;
}

/** `function &all() { return $this->values; }` hands out a reference, which PHP counts as a write. */
function isReturnedByReference(node: PropertyFetch): boolean {
  const outermost = outermostIndexFetch(node);
  const owner = enclosingFunction(node);
  const isResult =
    /^(?:return|yield)$/.test(outermost.parent?.kind ?? '') || owner?.body === outermost;
  return isResult && owner?.returnsReference === true;
}
