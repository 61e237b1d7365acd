import type { Range } from './nodes.ts';

/** Whether `inner` lies within `outer`, or is the same range. Both must be of one file. */
export function containsRange(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
