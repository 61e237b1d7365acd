/**
 * The keys under which symbols are indexed, such as `class:app\user`. A cached result lists the
 * keys that it looked up, and is dropped when one of them changes.
 */
import { foldCase, namespaceOf, qualify, shortName } from '#syntax';

export function classKey(name: string): string {
  return `class:${foldCase(name)}`;
}

export function functionKey(name: string): string {
  return `function:${foldCase(name)}`;
}

/** PHP ignores the letter case of a constant's namespace, but not of its name. */
export function constantKey(name: string): string {
  return `constant:${qualify(foldCase(namespaceOf(name)), shortName(name))}`;
}

/** The key of the list of classes that directly extend, implement or use this one. */
export function childrenKey(name: string): string {
  return `children:${foldCase(name)}`;
}
