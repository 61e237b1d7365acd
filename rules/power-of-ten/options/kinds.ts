/** The kinds of option that the rules share. */
import * as v from 'valibot';
import { setting } from '#project';

export const wholeNumber = v.pipe(
  v.number(),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
);

export function limit(description: string, fallback: number) {
  return setting(description, wholeNumber, fallback);
}

export function names(description: string, fallback: string[]) {
  return setting(description, v.array(v.string()), fallback);
}
