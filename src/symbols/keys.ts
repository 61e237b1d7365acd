/** The keys under which symbols are indexed, and under which results depend on them. */
import { foldCase, namespaceOf, qualify, shortName } from '#syntax';

export function classKey(name: string): string {
  return `class:${foldCase(name)}`;
}

export function functionKey(name: string): string {
  return `function:${foldCase(name)}`;
}

/** Only the namespace of a constant is blind to case. */
export function constantKey(name: string): string {
  return `constant:${qualify(foldCase(namespaceOf(name)), shortName(name))}`;
}

/** Stands for the classes that extend, implement or use this one. */
export function childrenKey(name: string): string {
  return `children:${foldCase(name)}`;
}
