/** The writes that `@readonly` tolerates, or never saw, and that `readonly` turns into errors. */

import type { Analysis } from '#analysis';
import { type Refusal, refuse } from '#editing';
import type { PropertyInfo } from '#symbols';
import {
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
  phpFilesAccessing,
  possibleClassesOf,
  propertiesFetchedBy,
} from '#types';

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
        writes.slice(0, index).some((earlier) => !areAlternatives(earlier, write)),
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
  if (propertyNameOf(node) !== name || !isModified(types, node)) return false;
  const isOwnTrait = possibleClassesOf(types, types.of(node.object)).some((info) =>
    owner.allTraits.some((trait) => trait.is(info.name)),
  );
  return (
    isOwnTrait || propertiesFetchedBy(types, node, name).some((each) => each.owner.is(owner.name))
  );
}

/** `$this->name = …` in the class's own constructor, and in no loop. */
function isInitialization(types: FileTypes, node: PropertyFetch, { owner }: PropertyInfo): boolean {
  const holder = enclosingFunction(node);
  if (holder?.kind !== 'method' || !isConstructor(holder)) return false;
  if (enclosing(node, 'for', 'foreach', 'while', 'doWhile', 'method') !== holder) return false;
  const isOwn = isThis(node.object) && types.classAt(node)?.is(owner.name) === true;
  return isOwn && valueAssignedTo(node) !== undefined;
}

/** Whether one is in the body of an `if`, and the other in its `else`. */
function areAlternatives(earlier: PropertyFetch, later: PropertyFetch): boolean {
  for (let choice = enclosing(earlier, 'if'); choice; choice = enclosing(choice, 'if')) {
    const { body, alternate } = choice;
    const isInElse = alternate && alternate.start <= later.start && later.end <= alternate.end;
    if (isInElse && body.start <= earlier.start && earlier.end <= body.end) return true;
  }
  return false;
}
